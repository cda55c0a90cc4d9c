export default {
	client({ m, eq }) {
		m.a.left.raise();
		m.a.right.raise();
		eq(
			[m.a.left.percent, m.b.left.percent, m.a.props.level, m.b.props.level, m.a.extra().percent],
			[40, 30, 3, 2, 30]
		);
	}
};
