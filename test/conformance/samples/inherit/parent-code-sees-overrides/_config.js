export default {
	client({ m, log, eq }) {
		m.d.turnTwice();
		eq([log, m.d.props.value], [['turn', 'turn'], 2]);
	}
};
