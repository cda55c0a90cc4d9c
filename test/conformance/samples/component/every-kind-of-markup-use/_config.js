export default {
	client({ log, el, text, click, eq }) {
		el('input').click();
		click();
		text('row1 icon now save INPUT');
		eq([log, el('button').className], [['a'], 'on']);
	}
};
