export default {
	client({ el, text, eq }) {
		text('href,title');
		eq([el('a').getAttribute('href'), el('a').title], ['/x', 'home']);
	}
};
