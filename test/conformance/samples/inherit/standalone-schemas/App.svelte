<script>
	import Child from './Child.svelte';
	let open = $state(false);
</script>
<Child bind:open /> {open}
