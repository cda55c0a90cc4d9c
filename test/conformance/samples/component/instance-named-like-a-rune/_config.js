export default {
	client({ text }) {
		text('10 20 40');
	}
};
