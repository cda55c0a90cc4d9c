<script>
	import Knob from './Knob.svelte';
	let level = $state(1);
</script>
<Knob bind:level={() => level, (v) => (level = Math.min(v, 2))} />
