export default {
	client({ m, eq }) {
		m.b.double();
		m.b.add();
		eq(m.b.props.n, 5);
	}
};
