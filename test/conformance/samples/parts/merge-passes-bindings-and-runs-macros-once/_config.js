export default {
	client({ log, text, click, eq }) {
		click();
		click();
		text('t23');
		eq(log, ['made']);
	}
};
