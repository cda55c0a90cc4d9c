export default {
	server({ m, text }) {
		m.request.user = 'a';
		text('aaaaaaA');
		m.request.user = 'b';
		text('bbbbbbB');
	}
};
