<script lang="ts">
	import { Volume } from './volume.svelte';
	const given = $origin.create(Volume, { level: 5, step: 2 });
	const bare = $origin.create(Volume);
</script>
<button onclick={() => { given.raise(); bare.raise() }}>{given.percent} {bare.percent}</button>
