<script>
	import Knob from './Knob.svelte';
	let name = $state('a');
</script>
<Knob {name} level={5} step={2} /><input bind:value={name} />
