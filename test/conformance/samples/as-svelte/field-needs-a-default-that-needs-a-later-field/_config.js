export default {
	client({ m, eq }) {
		const kid = m.Kid();
		eq([kid.label, kid.uid, kid.unit, m.Same().label], ['for f1-kg', 'f1', 'kg', 'u4']);
	},
	server({ m, eq }) {
		const kid = m.Kid();
		eq([kid.label, kid.uid, kid.unit, m.Same().label], ['for f1-kg', 'f1', 'kg', 'u4']);
	}
};
