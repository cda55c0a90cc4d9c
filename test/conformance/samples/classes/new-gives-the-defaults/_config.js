export default {
	client({ m, eq, ok }) {
		const [a, b] = [new m.Dial(), new m.Dial()]; a.raise(); eq([a.props.level, b.props.level], [1, 0]); ok(a.props.marks !== b.props.marks);
	}
};
