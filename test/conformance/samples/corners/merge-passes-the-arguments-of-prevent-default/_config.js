export default {
	client({ m, log, eq }) {
		m.both.onclose({ preventDefault: (why) => log.push(why) });
		eq(log, ['unsaved']);
	}
};
