<script lang="ts">
	import { Volume } from './volume.svelte';
	import Knob from './Knob.svelte';
	const Strip = $origin({ props: $origin.props({ heading: 'strip' }) });
	let strip = $origin.component(Strip);
	let knob = $origin.for(Volume);
</script>
{strip.props.heading} <Knob {...knob} />
