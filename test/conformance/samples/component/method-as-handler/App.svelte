<script lang="ts">
	import { Volume } from './volume.svelte';
	const volume = $origin.component(Volume);
</script>
<button onclick={volume.raise}>{volume.props.level}</button>
