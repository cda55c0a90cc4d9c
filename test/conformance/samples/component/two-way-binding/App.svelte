<script>
	import Knob from './Knob.svelte';
	let level = $state(1);
</script>
<Knob bind:level /> <button id="mute" onclick={() => (level = 0)}>{level}</button>
