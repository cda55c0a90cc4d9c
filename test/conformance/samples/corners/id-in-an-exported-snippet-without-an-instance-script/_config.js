export default {
	client({ el, ok }) {
		ok(el('input').id !== el('input + input').id);
	}
};
