<script>
	import Move from './Move.svelte';
	const home = $state({ city: 'Oslo' });
</script>
<Move address={home} /> {home.city}
