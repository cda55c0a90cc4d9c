<script>
	import { writable } from 'svelte/store';
	import Tags from './Tags.svelte';
	const draft = writable({ n: 0 });
	const seen = $derived($draft.n);
</script>
<Tags bind:draft={$draft} /> {seen}
