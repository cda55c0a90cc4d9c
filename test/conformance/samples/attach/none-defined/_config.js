export default {
	client({ el, eq }) {
		eq(el('p').getAttributeNames(), []);
	}
};
