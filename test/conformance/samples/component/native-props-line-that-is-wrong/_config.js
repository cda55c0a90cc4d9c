export default {
	warning: [
		/App\.svelte:4/i,
		/Add `level = \$bindable\(\)`\. Remove `\$bindable` from `name`\. \(bindable_mismatch/i
	],
	client({ text }) {
		text('3');
	}
};
