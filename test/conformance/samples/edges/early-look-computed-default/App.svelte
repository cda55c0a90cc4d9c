<script module>class Pager { props = $origin.props({ rows: [], other: { x: 1 } }); page = $state(0); }
const Lit = $origin({ props: $origin.props({ rows: $bindable([]), n: $origin.required() }), page: $state(0), clear() { this.props.rows = []; } });</script>
<script>
	const rows = $derived([['a'], ['b']][pager.page]);
	const all = $derived({ rows: [['a'], ['b']][lit.page], n: 1 });
	const more = $derived({ rows: [['a'], ['b']][third.page], n: 1 });
	const pager = $origin.create(Pager, { rows, other: rows.x });
	const lit = $origin.create(Lit, all);
	const third = $origin.create(Lit, { rows: more.rows, n: $origin.bind(more.n) });
</script>
<button onclick={() => { pager.page++; lit.page++; third.page++; }}>{pager.props.rows}{lit.props.rows}{third.props.rows}</button>
