export default {
	client({ m, log, eq, flush }) {
		flush();
		m.w.n = 1;
		flush();
		eq(log, ['n=0', 'n=1']);
	},
	server({ m, eq }) {
		eq(m.w.ready, true);
	}
};
