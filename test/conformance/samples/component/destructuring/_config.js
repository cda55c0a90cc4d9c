export default {
	client({ text, click }) {
		text('main 3 30 3');
		click();
		text('main 4 40 4');
	},
	server({ text }) {
		text('main 3 30 3');
	}
};
