<script>
	import Child from './Child.svelte';
	let level = $state(1), muted = $state(false);
</script>
<Child name="n" id="k" bind:level bind:muted /> {level} {muted}
