<script lang="ts">
	import { Volume } from './volume.svelte';
	let origin = $origin.component(Volume);
</script>
{origin.percent}
