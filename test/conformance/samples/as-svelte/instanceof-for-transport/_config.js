export default {
	client({ m, eq }) {
		eq(m.transport.encode({}), false);
		eq(m.transport.encode(m.dial), [0]);
	},
	server({ m, eq }) {
		eq(m.transport.encode({}), false);
		eq(m.transport.encode(m.dial), [0]);
	}
};
