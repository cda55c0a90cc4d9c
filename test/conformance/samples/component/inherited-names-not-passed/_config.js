export default {
	client({ text }) {
		text('ctctxs');
	},
	server({ text }) {
		text('ctctxs');
	}
};
