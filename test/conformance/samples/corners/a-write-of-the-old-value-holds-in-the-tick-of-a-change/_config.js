export default {
	client({ text, click }) {
		text('a', 'p');
		click();
		text('a', 'p');
	}
};
