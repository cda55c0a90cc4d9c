export default {
	client({ m, eq }) {
		eq([m.x.compare.length, m.x.handle.length], [2, 4]);
	}
};
