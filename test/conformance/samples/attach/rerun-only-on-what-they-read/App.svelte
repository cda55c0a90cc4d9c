<script>
	import Painted from './Painted.svelte';
	let colour = $state('red');
</script>
<Painted {colour} /><input bind:value={colour} />
