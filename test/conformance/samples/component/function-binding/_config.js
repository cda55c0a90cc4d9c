export default {
	client({ text, click }) {
		click();
		click();
		text('main:2:20');
	}
};
