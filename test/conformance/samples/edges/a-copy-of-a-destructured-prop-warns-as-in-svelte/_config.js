export default {
	warning: [/only captures the initial value of `label`/],
	client({ text }) {
		text('NEW');
	}
};
