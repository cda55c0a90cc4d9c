export default {
	async client({ text, el }) {
		for (const id of ['#rename', '#try', '#undo', '#renew']) {
			el(id).click();
			await new Promise((done) => setTimeout(done));
		}
		text('mine', '#rename');
	}
};
