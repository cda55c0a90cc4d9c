export default {
	client({ text }) {
		text('fancy');
	}
};
