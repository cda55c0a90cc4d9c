<script>
	const List = $origin({ props: $origin.props({ rows: [] }) });
	const list = $origin.create(List, { rows });
	let rows = $state([1, 2]);
</script>
{list.props.rows.length}
