<script>
	import Framed from './Framed.svelte';
	let name = $state('a');
</script>
<Framed {name} /><input bind:value={name} />
