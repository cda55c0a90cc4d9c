export default {
	client({ text, click }) {
		click(); text('3 true 4');
	},
	warning: [/unknown_shape/]
};
