export default {
	client({ text, click }) {
		text('3 1-2 2 5');
		click();
		text('4 1-2-3 3 5');
	},
	server({ text }) {
		text('3 1-2 2 5');
	}
};
