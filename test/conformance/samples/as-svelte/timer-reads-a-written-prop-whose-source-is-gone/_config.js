export default {
	async client({ log, click, eq }) {
		click('#edit');
		click('#off');
		await new Promise((r) => setTimeout(r, 20));
		eq(log, ['typed']);
	}
};
