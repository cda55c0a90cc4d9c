export default {
	client({ text, click }) {
		click('#next');
		text('2/2');
		click('#first');
		text('1/1');
	}
};
