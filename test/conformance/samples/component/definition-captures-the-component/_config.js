export default {
	client({ text, click }) {
		click();
		text('5 3');
	},
	server({ text }) {
		text('4 3');
	}
};
