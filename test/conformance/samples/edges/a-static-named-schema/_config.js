export default {
	client({ m, eq }) {
		eq([m.made.props.name, m.made.props.age], ['a', 1]);
	}
};
