export default {
	client({ m, eq }) {
		eq(m.a.sign, 'plus');
		m.a.n = 0;
		eq(m.a.sign, 'zero');
		m.a.n = -1;
		eq(m.a.sign, 'minus');
	}
};
