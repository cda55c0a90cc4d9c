export default {
	client({ m, eq }) {
		m.a.props.tags.push('x');
		eq([m.a.props.tags.length, m.b.props.tags.length], [1, 0]);
	}
};
