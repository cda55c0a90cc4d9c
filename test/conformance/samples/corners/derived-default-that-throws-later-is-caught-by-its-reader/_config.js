export default {
	async client({ text, click }) {
		click(); await new Promise((done) => setTimeout(done)); text('n/a');
	}
};
