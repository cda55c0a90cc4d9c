export default {
	client({ text, click }) {
		text('3 6 5', 'button'); click(); text('5 10 6', 'button'); text('5', 'p'); click('a'); text('0 0 6', 'button');
	},
	server({ text }) {
		text('3 6 53x');
	}
};
