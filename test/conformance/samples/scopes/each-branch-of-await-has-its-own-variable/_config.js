export default {
	async client({ text, click }) {
		text('+ pending 30 then 30');
		await new Promise((done) => setTimeout(done));
		click();
		text('+ caught 40 then 40');
	}
};
