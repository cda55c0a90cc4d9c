export default {
	client({ log, click, unmount, eq }) {
		const running = (id) =>
			log.filter((x) => x === '+' + id).length - log.filter((x) => x === '-' + id).length;
		click();
		eq(log.at(-1), 'a1');
		eq(running('a'), 1);
		unmount();
		eq(running('a'), 0);
	}
};
