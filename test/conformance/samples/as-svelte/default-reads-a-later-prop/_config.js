export default {
	client({ text }) {
		text('""');
	},
	server({ text }) {
		text('""');
	}
};
