<script module>class Pager { constructor(props) { this.props = props; } page = $state(0); }</script>
<script>
	const rows = $derived([['a'], ['b']][pager.page]);
	const pager = new Pager({ get rows() { return rows; } });
</script>
<button onclick={() => pager.page++}>{pager.props.rows}</button>
