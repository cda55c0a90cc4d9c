<script>
	import Wrap from './Wrap.svelte';
	import Input from './Input.svelte';
	let n = $state(0);
</script>
<Wrap bind:n /> {n}<Input placeholder="p" />
