export default {
	client({ text, click }) {
		text('outer inner outer');
		click();
		text('b inner b');
	},
	server({ text }) {
		text('outer inner outer');
	}
};
