export default {
	client({ eq, text, log }) {
		eq(log, ['made']); text('9');
	}
};
