export default {
	async: true,
	async server({ m, eq }) {
		eq(await m.ssr(), 'untitled 1');
	}
};
