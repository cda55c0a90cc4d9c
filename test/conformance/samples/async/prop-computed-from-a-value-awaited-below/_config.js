export default {
	async client({ m, text }) {
		await m.settle(); text('Hello Ada', 'p');
	},
	async server({ m, eq }) {
		eq(await m.ssr(), 'Hello Ada');
	}
};
