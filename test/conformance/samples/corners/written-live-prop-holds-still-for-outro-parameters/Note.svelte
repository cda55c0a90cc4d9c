<script>
	let { side } = $props();
	const Note = $origin({ props: $origin.props({ side: 'none' }), flip() { this.props.side = 'b'; } });
	const note = $origin.create(Note, { side });
	const leave = (node, side) => { log.push(side); return { duration: 1000 }; };
</script>
<p out:leave|global={note.props.side}>{note.props.side}</p>
