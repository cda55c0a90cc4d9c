export default {
	client({ text, click }) {
		click();
		text('1 1');
	}
};
