export default {
	client({ text, click, el, eq }) {
		text('a', 'b');
		click();
		text('a', 'i:first-child');
		text('', 'i + i');
		eq(el('button').style.color, 'blue');
	}
};
