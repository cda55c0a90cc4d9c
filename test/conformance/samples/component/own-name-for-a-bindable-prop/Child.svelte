<script>
	import { Volume } from './volume.svelte';
	let { level: amount, step = 5, } = $props();
	let volume = $origin.component(Volume);
</script>
<button onclick={volume.raise}>{amount}</button>
