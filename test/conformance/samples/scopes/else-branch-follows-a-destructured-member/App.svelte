<script>
	import { Volume } from './volume.svelte.js';
	export let list = [];
	const { percent, raise } = $origin.create(Volume);
</script>
{#each list as percent}{percent}{:else}<button on:click={raise}>{percent}</button>{/each}
