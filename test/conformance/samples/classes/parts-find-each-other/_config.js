export default {
	client({ eq, text, click, el, log }) {
		eq(log, ['b']); click('#b'); text('b', 'p'); eq(el('#b').getAttribute('aria-pressed'), 'true');
	},
	server({ text }) {
		text('aba');
	}
};
