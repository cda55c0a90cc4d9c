export default {
	client({ m, eq }) {
		eq([{ ...new m.Giant().props }, { ...new m.Hero().props }], [{ height: 9, reach: 2 }, { height: 1 }]);
	}
};
