<script>
	import Input from './Input.svelte';
	let value = $state('a');
</script>
<Input bind:value />{value}
