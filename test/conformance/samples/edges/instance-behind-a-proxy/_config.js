export default {
	client({ m, eq }) {
		for (const x of m.make()) { x.up(); eq(x.props.a, 6); }
	}
};
