export default {
	client({ text, click }) {
		click();
		click();
		text('5');
	}
};
