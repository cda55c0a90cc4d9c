<script lang="ts">
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
</script>
<button onclick={() => volume.rename()}>{volume.props.name}</button>
