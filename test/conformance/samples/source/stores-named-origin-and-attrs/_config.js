export default {
	client({ text }) {
		text('p f H');
	}
};
