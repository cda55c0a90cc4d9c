export default {
	client({ log, click, eq }) {
		click();
		click();
		eq(log, ['init']);
	}
};
