export default {
	warning: [/\$origin\.props/],
	client({ text }) {
		text('1');
	}
};
