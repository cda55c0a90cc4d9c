export default {
	client({ text, click }) {
		click(); text('3x5');
	},
	server({ text }) {
		text('15');
	}
};
