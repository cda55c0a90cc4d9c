<script lang="ts">
	import { Volume } from './volume.svelte';
	let state = $origin.component(Volume);
</script>
{state.percent}
