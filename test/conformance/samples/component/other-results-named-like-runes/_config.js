export default {
	client({ log, text, click, eq }) {
		click();
		text('main:2:20 own 30 2');
		eq(log, [2]);
	}
};
