export default {
	client({ text, type }) {
		text('a1');
		type('input', 'abc');
		text('abc3');
	}
};
