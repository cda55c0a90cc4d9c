export default {
	client({ m, eq, throws, development }) {
		const [form, any, patched] = m.made;
		form.viaProps(); form.viaSelf(); form.viaPattern(); any.set('a', 6); patched.patch({ a: 7, b: 8 });
		eq(m.made.map(({ props }) => Object.values(props)), [[15, 20, 30, 4], [6, 2], [7, 8]]);
		throws(() => (form.props.d = 0), development ? /"d" of `Form`.*\$bindable/ : TypeError);
		m.outer.a = 9; eq(m.made.map(({ props }) => props.a), [9, 9, 9]);
	},
	server({ m, eq }) {
		m.made[0].viaProps(); eq(m.made[0].props.a, 15);
	}
};
