export default {
	client({ log, eq }) {
		eq(log, ['I', 'B', 'I']);
	}
};
