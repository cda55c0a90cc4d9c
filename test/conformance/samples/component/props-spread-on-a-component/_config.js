export default {
	client({ text, click }) {
		click();
		text('main:5:50 50');
	},
	server({ text }) {
		text('main:3:30 30');
	}
};
