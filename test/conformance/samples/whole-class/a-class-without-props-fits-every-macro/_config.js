export default {
	client({ text }) {
		text('utc none');
	},
	server({ text }) {
		text('utc none');
	}
};
