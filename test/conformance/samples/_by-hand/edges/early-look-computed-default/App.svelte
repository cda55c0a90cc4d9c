<script module>class Pager { constructor(props) { this.props = props; } page = $state(0); }</script>
<script>
	const rows = $derived([['a'], ['b']][pager.page]);
	const all = $derived({ rows: [['a'], ['b']][lit.page], n: 1 });
	const more = $derived({ rows: [['a'], ['b']][third.page], n: 1 });
	const pager = new Pager({ get rows() { return rows; } });
	const lit = new Pager({ get rows() { return all.rows; } });
	const third = new Pager({ get rows() { return more.rows; } });
</script>
<button onclick={() => { pager.page++; lit.page++; third.page++; }}>{pager.props.rows}{lit.props.rows}{third.props.rows}</button>
