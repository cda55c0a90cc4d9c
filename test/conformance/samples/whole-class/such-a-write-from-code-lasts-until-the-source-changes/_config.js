export default {
	client({ m, eq }) {
		m.pager.next(); eq([m.pager.props.page, m.outer.page], [4, 3]); m.outer.page = 9; eq(m.pager.props.page, 9);
		m.alone.next(); eq(m.alone.props.page, 2);
	}
};
