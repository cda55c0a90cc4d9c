export default {
	client({ m, eq, log }) {
		m.bell.addEventListener('dong', () => log.push('heard')); m.bell.ring(); eq(log, ['heard']);
	}
};
