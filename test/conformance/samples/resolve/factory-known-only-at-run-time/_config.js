// One-way props still work, and the build says that bind: cannot.
export default {
	warning: [/Child\.svelte/i, /bind/i],
	client({ text, click }) {
		text('true');
		click();
		text('false');
	}
};
