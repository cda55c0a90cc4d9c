export default {
	client({ text, click }) {
		text('hi 1 x a'); click(); text('hi 1 x b');
	},
	server({ text }) {
		text('hi 1 x a');
	}
};
