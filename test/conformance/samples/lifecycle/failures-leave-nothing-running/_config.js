export default {
	client({ m, log, eq, throws, flush }) {
		throws(() => m.BadInit(), /in init/);
		flush();
		throws(m.endBadly, /in cleanup/);
		eq(log, ['init p', 'end p', 'init p', 'end p']);
	}
};
