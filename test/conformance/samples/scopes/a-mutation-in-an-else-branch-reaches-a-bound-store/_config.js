export default {
	client({ text, click }) {
		const { warn } = console;
		// Svelte says that a store's value is not reactive, as it does without an origin.
		console.warn = () => {};
		click();
		console.warn = warn;
		text('+ 1');
	}
};
