export default {
	async client({ m, eq }) {
		eq([m.c.who(), await m.c.skip()], ['abc', 'a']);
	}
};
