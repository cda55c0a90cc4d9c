export default {
	client({ m, eq }) {
		m.till.add(); eq(m.till.props.sum, 11);
	}
};
