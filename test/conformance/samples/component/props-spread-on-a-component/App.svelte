<script>
	import { Volume } from './volume.svelte';
	import Knob from './Knob.svelte';
	const volume = $origin.component(Volume);
</script>
<Knob {...volume.props} step={2} /> {volume.percent}
