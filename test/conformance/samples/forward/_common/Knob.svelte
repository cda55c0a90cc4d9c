<script lang="ts">
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
</script>
<button {...volume.$attachments} onclick={() => volume.raise()}>{volume.props.name}:{volume.props.level}</button>
