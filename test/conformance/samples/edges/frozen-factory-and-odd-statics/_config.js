export default {
	client({ m, eq, ok }) {
		const all = m.make(); all.forEach((x) => x.up()); eq(all.map((x) => x.props.a), [4, 2, 6]); ok(all.every((x) => x instanceof m.F)); eq(m.F.layers, 'x'); eq(Object.keys(m.G), []);
	}
};
