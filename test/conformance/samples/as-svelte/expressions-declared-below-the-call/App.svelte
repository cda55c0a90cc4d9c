<script>
	const List = $origin({ props: $origin.props({ size: 0, text: '', rows: [], more: 0 }), clear() { this.props.rows = []; } });
	const list = $origin.create(List, { size: rows.length + 1, text: rows.join('-'), rows });
	const other = $origin.create(List, { ...extra });
	let rows = $state([1, 2]);
	const extra = { more: 5 };
</script>
<button onclick={() => rows.push(3)}>{list.props.size} {list.props.text} {list.props.rows.length} {other.props.more}</button>
