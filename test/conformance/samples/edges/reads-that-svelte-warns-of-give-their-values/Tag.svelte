<script module>class Tag { props = $origin.props({ text: 'hi', Box: Map }); }</script>
<script>
	let { text, Box } = $props()
	$origin.component(Tag)
	const attrs = $origin.for('button')
	// svelte-ignore state_referenced_locally
	const first = { text, size: new Box([[1, 2]]).size, id: attrs.id }
</script>
<button {...attrs}>{first.text} {first.size} {first.id} {attrs.title}</button>
