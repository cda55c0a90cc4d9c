export default {
	client({ m, eq, log }) {
		eq(m.make().map((x) => [x.first, x.get(), x.props.twice]), [[10, 11, 22], [10, 11, 22], [1, 2, 4]]); eq(log, [11]);
	}
};
