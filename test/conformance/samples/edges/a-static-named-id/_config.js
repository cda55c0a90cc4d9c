export default {
	client({ text }) {
		text('7');
	}
};
