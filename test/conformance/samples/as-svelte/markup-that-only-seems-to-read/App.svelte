<script>
	const k = $origin.component($origin({ props: $origin.props({ n: 1, list: [{ props: { n: 2 } }] }) }));
	const other = { k: { props: { n: 3 } } };
</script>
<p title="k.props.n {k.props.n}{k.props.n}">k.props.n {'k.props.n'} {other.k.props.n} {k.props.list.map((k) => k.props.n)} {#each k.props.list as item}{item.props.n}{/each}</p>
