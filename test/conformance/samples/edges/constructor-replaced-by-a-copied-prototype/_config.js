export default {
	client({ m, eq }) {
		eq(m.make().jump(), 'jump 3');
	}
};
