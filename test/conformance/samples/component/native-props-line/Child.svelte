<script lang="ts">
	import { Volume } from './volume.svelte';
	const { level = $bindable() }: $origin.Props<typeof Volume> = $props();
	let volume = $origin.component(Volume);
</script>
<button onclick={volume.raise}>{level}</button>
