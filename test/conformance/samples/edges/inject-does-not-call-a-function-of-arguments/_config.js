export default {
	client({ text }) {
		text('red');
	}
};
