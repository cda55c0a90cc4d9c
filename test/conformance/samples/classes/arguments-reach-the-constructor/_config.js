export default {
	client({ text }) {
		text('(a)[b]');
	},
	server({ text }) {
		text('(a)[b]');
	}
};
