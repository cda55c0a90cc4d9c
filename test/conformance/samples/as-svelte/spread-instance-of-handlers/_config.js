export default {
	client({ log, click, eq }) {
		click('div');
		eq(log, ['click']);
	}
};
