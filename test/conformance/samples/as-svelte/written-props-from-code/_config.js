export default {
	client({ m, log, flush, eq }) {
		const spread = m.spread();
		flush();
		spread.edit();
		flush();
		m.source.data = { id: 1 };
		flush();
		eq(log.splice(0), ['none', 'typed']);
		eq(spread.props.text, 'typed');
		const named = m.named();
		flush();
		m.source.user = { name: 'a' };
		flush();
		named.edit();
		flush();
		m.source.user = null;
		flush();
		eq(log, ['a', 'typed']);
		eq(named.props.text, 'typed');
	}
};
