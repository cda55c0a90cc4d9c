export default {
	client({ m, ok }) {
		ok(m.Named()().constructor === m.Named()().constructor);
		ok(m.Kid()() instanceof m.Kid());
	}
};
