<script>
	import Picker from './Picker.svelte';
	let a = $state(), b = $state();
</script>
<Picker bind:a bind:b /> {a}{b}
