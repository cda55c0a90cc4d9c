export default {
	client({ text }) {
		text('n false');
	}
};
