<script lang="ts">
	import { Volume } from './volume.svelte';
	import Knob from './Knob.svelte';
	let forwarded = $origin.for(Volume);
</script>
<Knob {...forwarded} />
