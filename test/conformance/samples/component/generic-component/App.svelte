<script>
	import Select from './Select.svelte';
	let chosen = $state(null);
</script>
<Select options={['p', 'q']} bind:chosen /> {chosen}
