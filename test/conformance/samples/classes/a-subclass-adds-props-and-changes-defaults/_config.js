export default {
	client({ text, click }) {
		text('dial 1 of 9 7', 'button'); click(); text('dial 6 of 10 8', 'button'); text('6 10', 'p');
	},
	server({ text }) {
		text('dial 1 of 9 71 9');
	}
};
