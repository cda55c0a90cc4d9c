export default {
	client({ m, eq }) {
		m.shared.name = 'b';
		eq(
			[m.spread.props.name, m.spread.props.step, m.whole.props.name, m.whole.props.step],
			['b', 2, 'b', 5]
		);
	}
};
