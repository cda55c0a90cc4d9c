export default {
	client({ m, ok }) {
		ok(m.Kid() !== m.Kid());
		ok(m.Kid()().constructor === m.Kid()().constructor);
	}
};
