export default {
	client({ text, click }) {
		text('a'); click(); text('b');
	},
	server({ text }) {
		text('a');
	}
};
