export default {
	client({ m, eq }) {
		const read = () => m.pair.map((a) => a.props.n);
		for (const a of m.pair) a.set(null);
		eq(read(), [null, null]);
		m.change(2);
		eq(read(), [2, 2]);
		for (const a of m.pair) a.set(undefined);
		eq(read(), ['default', 'default']);
		m.change(3);
		m.change(2);
		eq(read()[0], 2);
	},
	server({ m, eq }) {
		const read = () => m.pair.map((a) => a.props.n);
		for (const a of m.pair) a.set(null);
		eq(read(), [null, null]);
		m.change(2);
		eq(read(), [2, 2]);
	}
};
