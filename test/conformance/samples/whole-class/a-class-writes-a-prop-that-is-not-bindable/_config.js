export default {
	client({ text, click }) {
		click(); text('X x', 'button'); text('a', 'a'); click('a'); text('B b', 'button');
	},
	server({ text }) {
		text('A aa');
	}
};
