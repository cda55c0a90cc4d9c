<script>
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
	let props = $props();
</script>
<button onclick={volume.raise}>{Object.entries(props).sort().join(' ')}</button>
