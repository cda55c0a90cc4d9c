export default {
	client({ m, eq, throws }) {
		const kid = m.Kid();
		kid.n = 2;
		eq(kid.props.label, 'n2');
		kid.rename('mine');
		kid.n = 3;
		eq(kid.props.label, 'mine');
		kid.rename(undefined);
		eq(kid.props.label, 'n3');
		throws(() => m.Loop().props.a, /circular_defaults/);
	},
	server({ m, eq }) {
		const kid = m.Kid();
		kid.n = 2;
		eq(kid.props.label, 'n2');
	}
};
