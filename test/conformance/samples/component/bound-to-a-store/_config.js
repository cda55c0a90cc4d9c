export default {
	client({ text, click }) {
		click();
		click('i');
		text('main:5:50 5');
	}
};
