export default {
	client({ m, eq }) {
		eq({ ...m.make().props }, { name: 'home', open: true, onclose: undefined });
	}
};
