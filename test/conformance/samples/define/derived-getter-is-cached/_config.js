export default {
	client({ log, text, click, eq }) {
		text('1 1');
		click();
		text('4 4');
		eq(log, ['run', 'run']);
	}
};
