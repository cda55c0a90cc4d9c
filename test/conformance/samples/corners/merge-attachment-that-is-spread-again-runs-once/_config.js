export default {
	client({ log, eq }) {
		eq(log, ['shown']);
	}
};
