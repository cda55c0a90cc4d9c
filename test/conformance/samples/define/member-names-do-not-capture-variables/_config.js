export default {
	client({ m, eq }) {
		m.n.resize('large');
		eq([m.n.size, m.n.outer()], ['large', 'module']);
	}
};
