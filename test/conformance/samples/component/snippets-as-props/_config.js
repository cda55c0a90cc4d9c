export default {
	client({ text }) {
		text('body page 2');
	},
	server({ text }) {
		text('body page 2');
	}
};
