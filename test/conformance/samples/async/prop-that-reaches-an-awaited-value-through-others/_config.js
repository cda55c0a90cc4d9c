export default {
	async client({ m, text, click }) {
		await m.settle(); text('Ada! Ada,ADA (new) 3 true'); click(); await m.settle(); text('Ada! Ada,ADA (new) 4 true');
	},
	async server({ m, eq }) {
		eq(await m.ssr(), 'Ada! Ada,ADA (new) 3 true');
	}
};
