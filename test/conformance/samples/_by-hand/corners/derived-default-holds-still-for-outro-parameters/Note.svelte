<script>
	let { item = null, side } = $props();
	const shownSide = $derived(side ?? item.name);
	const leave = (node, side) => { log.push(side); return { duration: 1000 }; };
</script>
<p out:leave|global={shownSide}>{shownSide}</p>
