export default {
	async client({ m, text, click }) {
		await m.settle();
		text('1', 'p');
		click('#id');
		await m.settle();
		text('2', 'p');
	},
	async server({ m, eq }) {
		eq(await m.ssr(), '1');
	}
};
