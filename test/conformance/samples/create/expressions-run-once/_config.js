export default {
	async client({ m, eq, ok }) {
		eq([m.b.props.name, m.a.props.name, m.a.props.name, m.a.props.step], ['id3', 'id1', 'id1', 1]);
		ok(m.a.props.tags === m.a.props.tags);
		eq((await m.late()).percent, 80);
	}
};
