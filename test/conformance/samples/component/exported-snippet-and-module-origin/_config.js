export default {
	client({ text }) {
		text('badge n');
	}
};
