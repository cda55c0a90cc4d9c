export default {
	client({ m, eq }) {
		eq(m.v.props.name, 'first');
		m.set({ name: 'second' });
		eq(m.v.props.name, 'second');
		m.set({ name: undefined });
		eq(m.v.props.name, 'main');
	}
};
