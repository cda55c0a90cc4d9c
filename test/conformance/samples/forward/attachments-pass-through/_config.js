export default {
	client({ log, eq }) {
		eq(log, ['BUTTON']);
	}
};
