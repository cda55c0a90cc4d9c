export default {
	client({ m, eq }) {
		m.a.add();
		m.a.add(2);
		m.b.n = 9;
		eq([m.a.n, m.b.n], [3, 9]);
	},
	server({ m, eq }) {
		m.a.add();
		eq([m.a.n, m.b.n], [1, 0]);
	}
};
