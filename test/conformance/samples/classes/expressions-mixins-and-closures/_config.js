export default {
	client({ text, click }) {
		click(); text('right 2 4 2 true left');
	},
	server({ text }) {
		text('right 1 2 1 false left');
	}
};
