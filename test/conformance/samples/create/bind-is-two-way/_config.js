export default {
	client({ m, eq }) {
		m.v.props.level = 4;
		eq(m.get(), 4);
		m.set(6);
		eq(m.v.percent, 60);
		m.v.raise();
		eq(m.get(), 8);
	}
};
