export default {
	client({ m, eq }) {
		const b = m.go();
		eq([b.x, b.y, b.z()], [2, 2, 2]);
	},
	server({ m, eq }) {
		const b = m.go();
		eq([b.x, b.y, b.z()], [2, 2, 2]);
	}
};
