export default {
	client({ text, type }) {
		text('A aa');
		type('input', 'b');
		text('B bb');
	}
};
