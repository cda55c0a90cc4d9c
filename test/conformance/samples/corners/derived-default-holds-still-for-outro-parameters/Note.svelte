<script>
	const Note = $origin({ props: $origin.props({ item: null, side: $derived(this.props.item.name) }) });
	const note = $origin.component(Note);
	const leave = (node, side) => { log.push(side); return { duration: 1000 }; };
</script>
<p out:leave|global={note.props.side}>{note.props.side}</p>
