export default {
	client({ eq, text, click, log }) {
		click(); text('true', 'button'); click('a'); text('false', 'button'); eq(log, [true]);
	}
};
