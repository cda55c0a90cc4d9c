export default {
	client({ m, eq }) {
		const a = new m.A(); m.A.reset(a); a.copyTo(a); eq({ ...a.props }, { n: 0, k: 5 });
	}
};
