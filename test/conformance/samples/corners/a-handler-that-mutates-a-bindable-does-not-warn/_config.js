export default {
	client({ text, click }) {
		click();
		text('address');
	}
};
