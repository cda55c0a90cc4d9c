export default {
	client({ m, eq }) {
		m.s.set();
		eq(m.s.read(), '5 sub');
		m.s.n = 6;
		eq(m.s.read(), '6 sub');
	}
};
