export default {
	client({ m, eq }) {
		m.b.write();
		eq([{ ...m.b.attrs }, m.b.box.n], [{ a: 1, b: 2, c: 3, d: 4 }, 5]);
	}
};
