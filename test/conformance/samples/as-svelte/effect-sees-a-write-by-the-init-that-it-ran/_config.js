export default {
	client({ log, eq }) {
		eq(log, [false, true]);
	}
};
