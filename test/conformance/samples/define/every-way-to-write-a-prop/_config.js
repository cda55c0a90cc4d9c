export default {
	client({ m, eq }) {
		eq(m.a.write('e'), 0);
		eq({ ...m.a.props }, { a: 2, b: 5, c: 3, d: 4, e: 6, f: 7, Kind: Map });
	},
	server({ m, eq }) {
		eq(m.a.write('e'), 0);
		eq({ ...m.a.props }, { a: 2, b: 5, c: 3, d: 4, e: 6, f: 7, Kind: Map });
	}
};
