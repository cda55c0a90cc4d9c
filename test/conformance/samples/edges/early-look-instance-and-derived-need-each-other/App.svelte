<script module>class Pager { props = $origin.props({ rows: [] }); page = $state(0); }</script>
<script>
	const rows = $derived([['a'], ['b']][pager.page]);
	const pager = $origin.create(Pager, { rows });
</script>
<button onclick={() => pager.page++}>{pager.props.rows}</button>
