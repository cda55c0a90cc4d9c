export default {
	client({ m, eq }) {
		eq([m.a.read(), m.a.attrs.n, m.b.read(), m.b.options.n], [1, 1, 5, 5]);
	}
};
