export default {
	client({ log, click, eq }) {
		for (const id of ['zeros', 'title', 'zero', 'one', 'title', 'ones']) click('#' + id);
		eq(log.splice(0), ['00', '11']);
		for (const id of ['title', 'one', 'title', 'none']) click('#' + id);
		eq(log, ['00', '11', '00']);
	}
};
