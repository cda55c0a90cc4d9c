export default {
	client({ text, click }) {
		click();
		click();
		text('add 2020');
	}
};
