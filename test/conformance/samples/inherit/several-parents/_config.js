export default {
	client({ m, eq }) {
		eq(
			[{ ...m.c.props }, m.c.onlyA(), m.c.who(), m.c.n, m.c.all()],
			[{ a: 1, b: 2, both: 'B' }, 'a', 'B', 7, 'aB']
		);
	}
};
