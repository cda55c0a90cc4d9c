export default {
	client({ text, click }) {
		click();
		text('main:2 2');
	}
};
