export default {
	client({ text, click }) {
		text('0 30');
		click();
		text('1 30');
	}
};
