<script>
	import Child from './Child.svelte';
	let on = $state(false);
</script>
<Child bind:on /> {on}
