<script lang="ts">
	import { Volume } from './volume.svelte';
	import { Mute } from './mute.svelte';
	const volume = $origin.component(Volume), mute = $origin.component(Mute);
</script>
<button onclick={() => mute.mute()}>{volume.percent}</button>
