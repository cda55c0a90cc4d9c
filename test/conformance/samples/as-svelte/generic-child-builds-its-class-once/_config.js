export default {
	client({ m, ok }) {
		const classOf = (F) => F()().constructor;
		ok(classOf(m.Kid) === classOf(m.Kid) && classOf(m.Named) === classOf(m.Named));
		ok(m.Kid()() instanceof m.Kid());
	}
};
