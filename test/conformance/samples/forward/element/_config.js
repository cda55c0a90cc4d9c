export default {
	client({ log, el, type, eq }) {
		type('input', 'x');
		eq([el('input').placeholder, log], ['hi', ['attached', 'input']]);
	},
	server({ html, ok }) {
		ok(html().includes('placeholder="hi"'));
	}
};
