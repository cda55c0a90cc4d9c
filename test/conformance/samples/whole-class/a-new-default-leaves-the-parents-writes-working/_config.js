export default {
	client({ m, eq }) {
		m.dozen.add(); eq(m.dozen.props.count, 13);
	}
};
