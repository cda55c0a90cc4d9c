export default {
	client({ m, eq }) {
		m.spread.next();
		eq(m.spread.props.page, 4);
		m.merged.next();
		eq([m.merged.props.page, m.table.props.page], [4, 3]);
	}
};
