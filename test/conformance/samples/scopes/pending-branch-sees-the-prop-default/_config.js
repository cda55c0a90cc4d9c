export default {
	client({ text }) {
		text('[main]');
	},
	server({ text }) {
		text('[main]');
	}
};
