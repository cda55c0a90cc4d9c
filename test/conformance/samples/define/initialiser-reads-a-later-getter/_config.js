export default {
	client({ m, eq }) {
		eq(m.a.first, 5);
	},
	server({ m, eq }) {
		eq(m.a.first, 5);
	}
};
