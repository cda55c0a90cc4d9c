export default {
	client({ m, eq }) {
		eq([m.chain.props.n, m.chain.next.props.n, m.chain.next.next.props.n, m.first.props.n], [5, 0, 0, 0]);
		eq(Object.keys(m.chain), ['next', 'props']); eq(JSON.stringify(m.first), '{"next":null,"props":{"n":0}}');
	}
};
