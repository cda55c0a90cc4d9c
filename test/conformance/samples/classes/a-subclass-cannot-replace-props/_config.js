export default {
	client({ m, throws }) {
		throws(m.make, /props/);
	},
	server({ m, throws }) {
		throws(m.make, /props/);
	}
};
