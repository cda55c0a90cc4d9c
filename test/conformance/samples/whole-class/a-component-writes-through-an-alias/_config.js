export default {
	client({ text, click, type }) {
		type('input', 'b'); click(); text('b5');
	}
};
