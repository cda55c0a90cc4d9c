export default {
	client({ text, click, type }) {
		text('a:3');
		type('input', 'b');
		click();
		text('b:4');
	},
	server({ text }) {
		text('a:3');
	}
};
