export default {
	client({ text }) {
		text('1-1');
	},
	server({ text }) {
		text('1-1');
	}
};
