export default {
	client({ text, click }) {
		text('3[]');
		click();
		text('4[4]');
	},
	server({ text }) {
		text('3[]');
	}
};
