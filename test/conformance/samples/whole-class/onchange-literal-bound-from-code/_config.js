export default {
	client({ m, eq, log }) {
		for (const a of m.make()) a.props.n++; eq(log, [2, 3, 4]); eq(m.s.n, 4);
	}
};
