export default {
	client({ el, text, type, eq }) {
		eq(el('input').value, 'a');
		type('input', 'abc');
		text('abc');
	}
};
