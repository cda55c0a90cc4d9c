export default {
	client({ m, eq }) {
		eq(m.a.sum(), 21);
	}
};
