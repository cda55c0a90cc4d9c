<script>
	import { Volume } from './volume.svelte.js';
	let { name } = $props();
	const volume = $origin.component(Volume);
	const saved = new Promise(() => {});
</script>
{#await saved}[{name}]{:then name}{name}{/await}
