export default {
	client({ m, log, eq }) {
		eq([m.tree.child.child.child, log], [null, [2, 1, 0]]);
	}
};
