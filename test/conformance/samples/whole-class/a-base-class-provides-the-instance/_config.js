export default {
	client({ text }) {
		text('file');
	}
};
