export default {
	client({ text }) {
		text('24');
	},
	server({ text }) {
		text('24');
	}
};
