export default {
	client({ text, click }) {
		text('false');
		click();
		text('true');
	}
};
