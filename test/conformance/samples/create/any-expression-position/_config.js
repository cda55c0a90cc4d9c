export default {
	client({ m, eq }) {
		eq(
			[m.list.map((v) => v.percent), new m.Desk().main.props.name, m.default],
			[[10, 20], 'desk', 90]
		);
	}
};
