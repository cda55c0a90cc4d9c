<script>
	import { Volume } from './volume.svelte.js';
	let { name, level } = $props();
	const volume = $origin.component(Volume);
</script>
{#each [] as name, level}{name}{level}{:else}<button onclick={() => level++}>{name} {level} {volume.percent}</button>{/each}
