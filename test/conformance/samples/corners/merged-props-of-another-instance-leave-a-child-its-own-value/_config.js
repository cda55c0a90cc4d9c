export default {
	client({ text, click }) {
		click();
		text('4 3');
	}
};
