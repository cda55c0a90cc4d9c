export default {
	client({ m, eq }) {
		eq(m.s.mean, 1.5);
		m.s.values.push(6);
		eq([m.s.size, m.s.total, m.s.mean], [3, 9, 3]);
	}
};
