export default {
	client({ m, log, eq, flush }) {
		flush();
		m.stop();
		m.stop();
		m.w.n = 1;
		flush();
		eq(log, ['init p', 'n=0', 'end p']);
	},
	server({ m, log, eq }) {
		m.stop();
		eq(log, ['init p', 'end p']);
	}
};
