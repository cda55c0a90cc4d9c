export default {
	client({ text, click }) {
		text('10', 'i');
		click();
		text('20', 'i');
	}
};
