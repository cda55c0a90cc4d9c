<script lang="ts">
	import { Volume } from './volume.svelte';
	let props = $origin.component(Volume);
</script>
{props.percent}
