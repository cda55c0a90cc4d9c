export default {
	server({ m, eq }) {
		eq(Reflect.ownKeys(m.load()), ['title', 'likes']);
	}
};
