export default {
	warning: [/unknown_shape/],
	client({ text, click }) {
		text('b1'); click(); text('b!2');
	}
};
