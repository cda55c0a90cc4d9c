export default {
	client({ text, click }) {
		click();
		text('6 6');
	}
};
