export default {
	client({ text }) {
		text('000');
	}
};
