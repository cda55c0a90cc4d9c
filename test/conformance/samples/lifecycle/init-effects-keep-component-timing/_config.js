export default {
	client({ log, eq }) {
		eq(log, ['child', 'init P', 'effect P']);
	}
};
