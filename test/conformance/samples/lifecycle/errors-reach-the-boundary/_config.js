export default {
	async client({ log, eq }) {
		await null;
		eq(log, ['caught']);
	}
};
