export default {
	client({ m, log, eq, ok }) {
		ok(m.v.props.tags === m.v.props.tags);
		m.bump();
		eq([m.v.props.step, m.v.props.name, log], [4, '1', ['run']]);
	},
	server({ m, log, eq, ok }) {
		ok(m.v.props.tags === m.v.props.tags);
		m.bump();
		eq([m.v.props.step, m.v.props.name, log], [4, '1', ['run']]);
	}
};
