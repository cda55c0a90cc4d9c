<script>
	import Inner from './Pick.svelte';
	import { Pick } from './pick.svelte.js';
	let { forced } = $props();
	const forwarded = $origin.for(Pick);
</script>
<Inner {...$origin.merge(forwarded, { value: forced })} />
