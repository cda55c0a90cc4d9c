export default {
	client({ m, eq }) {
		eq(m.p.postage, 'empty');
		m.p.grams = 250;
		eq(m.p.postage, '6 coins');
	}
};
