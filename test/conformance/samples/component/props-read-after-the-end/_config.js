export default {
	async client({ log, click, eq }) {
		click();
		await new Promise((done) => setTimeout(done, 5));
		// As in Svelte, a prop that is written keeps its last value, and any other is read from its source.
		eq(log, ['a', 2]);
	}
};
