export default {
	client({ log, text, click, type, el, eq }) {
		text('1/1 hi/hi * 0/0', 'p');
		click('#next');
		type('input', 'yo');
		click('#own');
		text('12/12 yo/yo * 1/1', 'p');
		eq(log, [{ page: 12, text: 'yo' }]);
		eq(el('i').getAttribute('page'), '12');
	},
	server({ html, ok }) {
		ok(html().includes('1/1 hi/hi * 0/0'), html());
	}
};
