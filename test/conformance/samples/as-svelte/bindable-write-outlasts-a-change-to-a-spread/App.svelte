<script>
	import Fold from './Fold.svelte';
	let title = $state('a');
	const given = $derived({ title });
</script>
<Fold {...given} /><input bind:value={title} />
