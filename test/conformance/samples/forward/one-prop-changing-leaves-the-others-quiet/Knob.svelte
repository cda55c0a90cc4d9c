<script lang="ts">
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
	$effect(() => { log.push(volume.props.name) });
</script>
<button onclick={() => volume.raise()}>{volume.props.level}</button>
