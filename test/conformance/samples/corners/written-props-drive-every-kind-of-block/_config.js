export default {
	client({ eq, text, click, el }) {
		for (const shown of ['odd:1:0', 'even:2:01', 'even:0:', 'odd:1:0', 'even:2:01']) {
			click(); text(shown, 'p'); text(shown, 'p + p'); eq(el('p').title, shown.split(':')[1]);
		}
	}
};
