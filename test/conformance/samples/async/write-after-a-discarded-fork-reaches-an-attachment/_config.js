export default {
	async client({ log, el, eq }) {
		for (const id of ['#try', '#undo', '#write']) {
			el(id).click();
			await new Promise((done) => setTimeout(done));
		}
		eq(log, ['none', 'mine']);
	}
};
