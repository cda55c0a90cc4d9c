export default {
	client({ m, log, eq }) {
		m.x.save();
		eq(log, ['log', 'saved']);
	}
};
