export default {
	async client({ m, ok, text, click, log }) {
		for (let i = 0; i < 30; i++) click();
		text('row 30'); const left = await m.alive(log); ok(left < 5, `${left} of 31 are held`);
	}
};
