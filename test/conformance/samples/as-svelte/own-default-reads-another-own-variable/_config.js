export default {
	client({ log, text, eq }) {
		text('5 1');
		eq(log, ['P', 'P']);
	}
};
