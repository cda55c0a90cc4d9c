export default {
	client({ log, text, click, unmount, eq }) {
		const running = (id) =>
			log.filter((x) => x === '+' + id).length - log.filter((x) => x === '-' + id).length;
		click('#n');
		click('#t');
		click('#t');
		click('#n');
		text('2.');
		eq(log.at(-1), 'a2');
		eq(running('a'), 1);
		unmount();
		eq(running('a'), 0);
	}
};
