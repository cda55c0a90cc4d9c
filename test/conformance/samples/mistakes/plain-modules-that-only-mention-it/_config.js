export default {
	client({ m, eq }) {
		eq(
			m.call((n) => n + 1),
			2
		);
	}
};
