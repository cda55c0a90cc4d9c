export default {
	client({ m, eq }) {
		eq(m.make().first, 4); eq(m.plain.later(), 7);
	}
};
