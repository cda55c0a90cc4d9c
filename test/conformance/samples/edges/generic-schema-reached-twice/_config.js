export default {
	client({ text, click }) {
		text('2a'); click(); text('2b');
	},
	server({ text }) {
		text('2a');
	}
};
