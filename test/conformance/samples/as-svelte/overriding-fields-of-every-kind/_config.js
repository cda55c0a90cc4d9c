export default {
	client({ m, eq }) {
		const top = m.Top();
		top.n = 2;
		const { run } = top;
		eq(
			[top.n, top.save(), run(), Object.keys({ ...top }).sort()],
			[20, 'saved twice, saved', 'ran as base', ['label', 'run']]
		);
		eq(
			[top instanceof m.Base, m.Base() instanceof m.Top, null instanceof m.Top],
			[true, false, false]
		);
		eq(JSON.parse(JSON.stringify(m.Base())), { label: 'base', n: 1 });
	},
	server({ m, eq }) {
		const top = m.Top();
		top.n = 2;
		eq([top.n, top.save(), top.run()], [20, 'saved twice, saved', 'ran as base']);
	}
};
