export default {
	client({ text, click }) {
		text('pick');
		click();
		text('pick AB');
	}
};
