export default {
	client({ log, click, unmount, eq }) {
		const count = (entry) => log.filter((x) => x === entry).length;
		click();
		eq([count(1), count('+') - count('-')], [1, 1]);
		unmount();
		eq(count('+'), count('-'));
	}
};
