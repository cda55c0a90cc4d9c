export default {
	client({ m, eq }) {
		m.x.raise();
		m.x.props.name = 'b';
		eq(m.read(), [2, 'b']);
	}
};
