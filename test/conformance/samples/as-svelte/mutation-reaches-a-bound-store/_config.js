export default {
	client({ text, type }) {
		type('input', 'Rome');
		text('Rome');
	}
};
