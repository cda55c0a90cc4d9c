export default {
	async client({ m, eq }) {
		const { short, max, format, each, point, both } = m.a.props;
		eq(
			[short, max, format(1), (await each().next()).value, point, both],
			[1, 15, '#1', 1, { x: 1 }, 2]
		);
		eq([m.A.__origin, m.A.__parents, m.A.__attrSchema.min.bindable], [true, [], false]);
	}
};
