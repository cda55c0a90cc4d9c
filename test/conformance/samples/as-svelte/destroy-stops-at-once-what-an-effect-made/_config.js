export default {
	client({ log, click, unmount, eq }) {
		click();
		unmount();
		eq(log, ['cleanup', 'effect', 'after']);
	}
};
