export default {
	client({ m, eq }) {
		eq(m.c.size, 2);
	}
};
