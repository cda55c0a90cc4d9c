export default {
	client({ text, click }) {
		click();
		text('flip true');
	}
};
