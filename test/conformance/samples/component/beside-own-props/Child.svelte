<script lang="ts">
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
	let { unit = 'dB', name, muted = $bindable(false), ...rest } = $props();
</script>
<button {...rest} onclick={() => { volume.raise(); muted = true }}>{name} {volume.props.name} {volume.props.level}{unit}</button>
