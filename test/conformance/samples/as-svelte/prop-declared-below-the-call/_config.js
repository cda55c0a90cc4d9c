export default {
	client({ text }) {
		text('2');
	}
};
