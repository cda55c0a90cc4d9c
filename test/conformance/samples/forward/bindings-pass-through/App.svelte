<script>
	import Framed from './Framed.svelte';
	let level = $state(1);
</script>
<Framed bind:level /> {level}
