export default {
	client({ m, eq }) {
		eq(m.price.props.format(3), '£3'); eq(m.price.show(), '£3');
	}
};
