export default {
	async client({ log, text, el, eq }) {
		for (const id of ['#rename', '#try', '#undo', '#save']) {
			el(id).click();
			await new Promise((done) => setTimeout(done));
		}
		text('mine', '#rename');
		eq(log, ['mine']);
	}
};
