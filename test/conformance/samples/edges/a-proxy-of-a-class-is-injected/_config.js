export default {
	client({ text }) {
		text('99');
	}
};
