export default {
	client({ text, click }) {
		text('X');
		click();
	}
};
