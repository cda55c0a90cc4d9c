export default {
	client({ m, eq, ok }) {
		const { add } = m.a;
		add();
		m.a.handler()();
		eq([m.a.n, m.b.n], [2, 0]);
		ok(m.a.add === m.a.add);
		ok(m.a.add !== m.b.add);
	}
};
