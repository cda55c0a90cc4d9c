<script>
	import Child from './Child.svelte';
	let level = $state(5);
</script>
<Child bind:level floor={1} /> {level}
