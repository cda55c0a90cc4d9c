export default {
	client({ text }) {
		text('3 dB 10 12');
	}
};
