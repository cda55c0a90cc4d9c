export default {
	client({ text, click }) {
		text('shut 0');
		click();
		text('open 1');
		click();
		text('open 2');
	}
};
