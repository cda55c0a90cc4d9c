export default {
	client({ text }) {
		text('72');
	}
};
