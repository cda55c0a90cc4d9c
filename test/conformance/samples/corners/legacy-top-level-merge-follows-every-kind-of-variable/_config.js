export default {
	client({ click, el, eq }) {
		const shown = () => el('button').className;
		eq([shown(), el('button').title], ['ax s calm light', 'ss']);
		for (const expected of [
			'ax m calm light',
			'ax m wild light',
			'ax m wild dark',
			'ax m wild dark on',
			'bx m wild dark on',
			'by m wild dark on'
		]) {
			click();
			eq(shown(), expected);
		}
		eq(el('button').title, 'mm');
	},
	server({ html, ok }) {
		ok(html().includes('title="ss"'), html());
	}
};
