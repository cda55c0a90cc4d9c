export default {
	client({ eq, m }) {
		eq({ ...m.make().props }, { role: 'none', tone: 2 });
	}
};
