<script>
	let { side } = $props();
	let held = $derived(side);
	const note = { props: { get side() { return held; }, set side(to) { held = to; } } };
	const leave = (node, side) => { log.push(side); return { duration: 1000 }; };
</script>
<p out:leave|global={note.props.side}>{note.props.side}</p>
