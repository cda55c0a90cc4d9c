export default {
	client({ m, eq }) {
		eq([m.a.props.level, m.a.props.name, m.b.percent], [7, 'main', 30]);
	},
	server({ m, eq }) {
		eq([m.a.props.level, m.a.props.name, m.b.percent], [7, 'main', 30]);
	}
};
