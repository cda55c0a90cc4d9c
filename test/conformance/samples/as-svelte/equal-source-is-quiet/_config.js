export default {
	client({ log, click, eq }) {
		click();
		eq(log, ['fetch 1']);
	}
};
