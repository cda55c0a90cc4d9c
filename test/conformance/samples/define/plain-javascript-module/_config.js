export default {
	client({ text, click }) {
		text('2');
		click();
		text('4');
	}
};
