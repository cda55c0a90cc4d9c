export default {
	client({ m, eq }) {
		eq(m.a.twice, 2);
		m.stop();
		m.a.n = 2;
		eq(m.a.twice, 4);
	}
};
