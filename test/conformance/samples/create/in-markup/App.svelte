<script lang="ts">
	import { Volume } from './volume.svelte';
	const list = $state([]);
</script>
<button onclick={() => list.push($origin.create(Volume, { level: 2 }))}>add</button>
{#each list as v}<i>{v.percent}</i>{/each}
