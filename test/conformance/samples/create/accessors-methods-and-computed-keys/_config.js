export default {
	client({ m, eq }) {
		m.v.raise();
		m.v.props.name = 'b';
		eq([{ ...m.source }, m.v.props.tags()], [{ level: 2, name: 'b' }, 'method']);
	}
};
