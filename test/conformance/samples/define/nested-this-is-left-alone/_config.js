export default {
	client({ m, eq }) {
		eq(m.o.probe(), [1, 2, 3, 5, 1]);
	}
};
