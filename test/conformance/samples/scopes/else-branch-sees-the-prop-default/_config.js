export default {
	client({ text, click }) {
		text('main 3 30');
		click();
		text('main 4 40');
	},
	server({ text }) {
		text('main 3 30');
	}
};
