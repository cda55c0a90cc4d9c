export default {
	client({ text, click, type }) {
		text('a:5:50');
		type('input', 'b');
		click();
		text('b:7:70');
	},
	server({ text }) {
		text('a:5:50');
	}
};
