export default {
	client({ text, click }) {
		text('A 10');
		click();
		text('B 20');
	}
};
