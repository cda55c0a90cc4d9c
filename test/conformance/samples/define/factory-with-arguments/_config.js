export default {
	client({ m, eq }) {
		eq([m.low.clamp(5), m.high.clamp(5), m.low.props.limit, m.high.props.limit], [1, 5, 1, 9]);
	}
};
