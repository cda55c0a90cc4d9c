<script>
	import Knob from './Knob.svelte';
	let name = $state('a');
</script>
<Knob {name} /> <i>{name}</i><input bind:value={name} />
