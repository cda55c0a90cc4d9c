export default {
	client({ m, eq }) {
		eq(m.t.n, 4);
	}
};
