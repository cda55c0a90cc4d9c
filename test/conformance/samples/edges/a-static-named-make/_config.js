export default {
	client({ m, eq }) {
		eq(m.made.props?.text, 'hi');
	}
};
