export default {
	client({ m, eq }) {
		eq([m.called.props.start, m.uncalled.props.start, m.called.top], [[1], ['a'], null]);
	}
};
