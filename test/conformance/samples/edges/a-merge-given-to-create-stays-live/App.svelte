<script module>class Row { props = $origin.props({ attrs: {} }); }</script>
<script>
	let title = $state('a');
	const attrs = $origin.merge({ title });
	const row = $origin.create(Row, { attrs });
</script>
<button onclick={() => (title = 'b')}>{row.props.attrs.title}</button>
