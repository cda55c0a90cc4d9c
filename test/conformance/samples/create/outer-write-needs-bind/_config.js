export default {
	client({ m, eq, warned }) {
		m.v.props.level = 9;
		eq(m.v.props.level, 5);
		warned(/\$origin\.bind/);
	}
};
