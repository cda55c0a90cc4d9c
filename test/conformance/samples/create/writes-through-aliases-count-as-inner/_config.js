export default {
	async client({ m, eq }) {
		await m.x.write();
		eq({ ...m.x.props }, { a: 1, b: 2, c: 3 });
	}
};
