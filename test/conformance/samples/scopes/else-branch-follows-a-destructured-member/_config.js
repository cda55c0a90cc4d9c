export default {
	client({ text, click }) {
		text('30');
		click();
		text('40');
	}
};
