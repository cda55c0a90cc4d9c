export default {
	client({ m, eq }) {
		eq(
			m.list.map((v) => v.props.name + v.props.level),
			['v00', 'v11', 'v22']
		);
		m.url.pathname = '/b';
		eq([m.linked.props.name, m.early.props.name], ['http://localhost/b', 'later']);
	}
};
