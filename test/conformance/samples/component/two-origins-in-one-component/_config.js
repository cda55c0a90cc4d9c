export default {
	client({ text, click }) {
		text('50 5');
		click();
		text('10 1');
	}
};
