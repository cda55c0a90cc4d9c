<script module lang="ts">
	import { Volume } from './volume.svelte';
	export const master = $origin.create(Volume, { level: 1 });
</script>
<button onclick={() => master.raise()}>{master.percent}</button>
