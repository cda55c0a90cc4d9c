<script lang="ts">
	import { Volume } from './volume.svelte';
	const level = 9;
	let rows = $state([{ id: 1, level: 1 }]);
</script>
{#each rows as { id, level } (id)}
	{@const v = $origin.create((Volume), ({ level, name: (0, 'n'), ...(rows[0]) }))}
	<i>{v.percent}</i>
{/each}
<button onclick={() => (rows = [{ id: 1, level: 2 }])}>{level}</button>
