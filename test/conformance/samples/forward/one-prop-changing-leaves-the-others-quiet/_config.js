export default {
	client({ log, text, click, eq }) {
		click();
		click();
		text('3');
		eq(log, ['n']);
	}
};
