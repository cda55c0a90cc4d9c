export default {
	client({ text, click }) {
		text('0');
		click();
		text('1');
	}
};
