export default {
	client({ text }) {
		text('$2 $1');
	},
	server({ text }) {
		text('$2 $1');
	}
};
