<script>
	import { untrack } from 'svelte';
	let { name = '', label } = $props();
	let fallback = $state();
	const shown = $derived(label ?? untrack(() => (fallback ??= `Add ${name}`)));
</script>
<b>{#if shown}{shown}{/if}</b>
