export default {
	client({ text }) {
		text(':0:0 main:3:30');
	},
	server({ text }) {
		text(':0:0 main:3:30');
	}
};
