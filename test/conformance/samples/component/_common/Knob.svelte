<script lang="ts">
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
</script>
<button onclick={() => volume.raise()}>{volume.props.name}:{volume.props.level}:{volume.percent}</button>
