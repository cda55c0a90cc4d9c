export default {
	client({ log, unmount, eq }) {
		eq(log, ['init p', 'init b']);
		unmount();
		eq(log.slice(2).sort(), ['end b', 'end p']);
	},
	server({ log, text, eq }) {
		text('00');
		eq(log.slice().sort(), ['end b', 'end p', 'init b', 'init p']);
	}
};
