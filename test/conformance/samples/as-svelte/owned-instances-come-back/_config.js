export default {
	client({ log, click, unmount, eq, ok }) {
		const running = () =>
			['whole', 'field', 'default', 'init', 'later']
				.map(
					(name) =>
						log.filter((x) => x === '+' + name).length - log.filter((x) => x === '-' + name).length
				)
				.join('');
		click('#add');
		eq(running(), '11111');
		click('#toggle');
		const before = log.length;
		click('#toggle');
		eq(running(), '11111');
		const since = log.slice(before);
		ok(since.indexOf('+field') <= since.indexOf('+whole'));
		click('#n');
		eq(log.filter((x) => x === 'later1').length, 1);
		click('#drop');
		click('#toggle');
		click('#toggle');
		eq(running(), '10111');
		unmount();
		eq(running(), '00000');
	}
};
