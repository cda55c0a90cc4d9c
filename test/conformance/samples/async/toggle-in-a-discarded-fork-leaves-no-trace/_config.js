export default {
	async client({ m, text, el }) {
		await m.settle(); for (const id of ['#hover', '#leave']) { el(id).click(); await m.settle(); }
		text('shut', 'b'); el('#press').click(); await m.settle(); text('open', 'b');
	}
};
