export default {
	client({ text }) {
		text('drawer a a none');
	},
	server({ text }) {
		text('drawer a a none');
	}
};
