export default {
	client({ m, eq, log }) {
		m.dial.raise(); m.dial.props.level = 5; m.lamp.light(); m.lamp.light(); eq(log, [1, 5, true]);
	},
	server({ m, eq, log }) {
		m.dial.raise(); eq(log, [1]);
	}
};
