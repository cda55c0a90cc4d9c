export default {
	client({ text, click }) {
		click();
		text('flag true');
	}
};
