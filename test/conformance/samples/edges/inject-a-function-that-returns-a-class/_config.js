export default {
	client({ text }) {
		text('a');
	},
	server({ text }) {
		text('a');
	}
};
