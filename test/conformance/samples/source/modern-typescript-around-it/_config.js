export default {
	client({ m, eq }) {
		eq([m.t.props.mode, m.t.props.map.size, m.t.props.fn(2), m.t.is('a')], [1, 0, 2, true]);
	}
};
