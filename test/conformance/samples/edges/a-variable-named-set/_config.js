export default {
	warning: [/unknown_shape/],
	client({ text }) {
		text('1set');
	}
};
