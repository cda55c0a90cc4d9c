export default {
	client({ click, text }) {
		click(); text('1.');
		click(); text('2.');
		click('.source'); text('9.');
		click(); text('3.');
	}
};
