export default {
	client({ text }) {
		text('1truetrueno');
	}
};
