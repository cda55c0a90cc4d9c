export default {
	client({ text, click }) {
		click();
		text('30 30');
	}
};
