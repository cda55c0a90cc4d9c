export default {
	client({ el, text, eq }) {
		text('n');
		eq(el('button').getAttributeNames(), ['title']);
	}
};
