export default {
	client({ m, eq }) {
		eq(m.made.map(({ first }) => first), [4, 9, 100, 100]);
		m.made[1].set(5); eq(m.made.map(({ props }) => props.size + props.unit), ['2cm', '5cm', '10cm', '10cm']);
		eq(new Set(m.made.map(({ props }) => props.id)).size, 4);
	},
	server({ m, eq }) {
		eq(m.made.map(({ first }) => first), [4, 9, 100, 100]);
	}
};
