export default {
	async client({ log, click, eq }) {
		click();
		await new Promise((done) => setTimeout(done, 5));
		eq(log, ['b', 1]);
	}
};
