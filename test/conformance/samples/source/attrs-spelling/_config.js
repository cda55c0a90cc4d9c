export default {
	client({ el, text, click, eq }) {
		click();
		text('old 1');
		eq(el('input').placeholder, 'p');
	}
};
