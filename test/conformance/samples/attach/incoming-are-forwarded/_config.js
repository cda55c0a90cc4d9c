export default {
	client({ log, el, type, eq }) {
		eq(el('p').title, 'a');
		log.length = 0;
		type('input', 'b');
		eq([el('p').title, log], ['b', ['bye a']]);
	}
};
