export default {
	client({ log, text, click, eq }) {
		click();
		text('.');
		eq(log, ['effect']);
	}
};
