export default {
	client({ m, ok }) {
		ok(m.Kid() === m.Kid() && m.Named() === m.Named());
		ok(m.Kid()() instanceof m.Kid());
	}
};
