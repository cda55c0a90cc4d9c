export default {
	client({ m, eq }) {
		eq(m.fake.name, 'a');
	}
};
