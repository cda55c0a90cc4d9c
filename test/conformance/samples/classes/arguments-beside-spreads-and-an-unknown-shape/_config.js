export default {
	client({ text }) {
		text('#a 1b,2b,3none,4b!');
	},
	server({ text }) {
		text('#a 1b,2b,3none,4b!');
	},
	warning: [/unknown_shape/]
};
