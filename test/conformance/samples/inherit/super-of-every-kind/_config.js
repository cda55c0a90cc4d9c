export default {
	client({ m, eq }) {
		eq([m.b.size, m.b.value, m.b.arrow(1), m.b.missing()], [11, 50, 12, 'none']);
		m.b.value = 1;
		eq(m.b.state(), [3, 'called']);
	},
	server({ m, eq }) {
		eq([m.b.size, m.b.value, m.b.arrow(1), m.b.missing()], [11, 50, 12, 'none']);
		m.b.value = 1;
		eq(m.b.state(), [3, 'called']);
	}
};
