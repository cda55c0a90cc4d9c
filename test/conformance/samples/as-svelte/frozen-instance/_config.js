export default {
	client({ m, eq }) {
		m.x.add();
		eq(m.x.n, 1);
	}
};
