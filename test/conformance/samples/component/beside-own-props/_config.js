export default {
	client({ el, text, click, eq }) {
		click('#k');
		text('n n 2dB 2 true');
		eq(el('#k').getAttributeNames(), ['id']);
	}
};
