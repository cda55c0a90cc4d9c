export default {
	client({ text }) {
		text('bass 2 3');
	},
	server({ text }) {
		text('bass 2 3');
	},
	warning: [/unknown_shape/]
};
