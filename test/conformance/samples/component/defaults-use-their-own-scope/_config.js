export default {
	client({ text }) {
		text('40px 20 wrong');
	},
	server({ text }) {
		text('40px 20 wrong');
	}
};
