<script>
	import { Volume } from './volume.svelte';
	import Knob from './Knob.svelte';
	const props = $origin.props({ own: 'own' });
	const state = $origin.component($origin({ props }, function () {}));
	const effect = $origin.create(Volume), derived = $origin.for(Volume);
	let n = $state(1);
	const twice = $derived(n * 2);
	$effect(() => { log.push(twice) });
</script>
<Knob {...derived} /> {state.props.own} {effect.percent}
