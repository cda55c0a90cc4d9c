export default {
	client({ text, click }) {
		click();
		text('h main:2 2');
	}
};
