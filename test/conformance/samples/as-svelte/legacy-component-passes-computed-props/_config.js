export default {
	client({ log, click, eq }) {
		click();
		click();
		eq(log, ['aa', 'A', 'g', true, 'bb', 'B', 'kg', true]);
	}
};
