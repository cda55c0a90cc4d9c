export default {
	client({ text, click }) {
		text('true'); click(); text('false');
	},
	server({ text }) {
		text('true');
	}
};
