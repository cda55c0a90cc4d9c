export default {
	client({ m, eq }) {
		m.a.items.push('x');
		m.a.seen.add('x');
		eq([m.b.items, m.b.seen.size, m.b.limit], [[], 0, 3]);
	}
};
