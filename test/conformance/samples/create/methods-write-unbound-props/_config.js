export default {
	client({ text, click }) {
		text('50 30');
		click();
		text('70 40');
	}
};
