export default {
	server({ m, text }) {
		m.request.user = 'first';
		text('Hello first');
		m.request.user = 'second';
		text('Hello second');
	}
};
