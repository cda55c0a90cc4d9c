export default {
	client({ m, eq, ok }) {
		ok(m.dial instanceof m.Dial); ok(Object.getPrototypeOf(m.dial) === m.Dial.prototype); eq(m.Dial.MAX, 11);
		eq(m.dial.describe(), 'dial 2'); ok(m.dial.describe === m.Dial.prototype.describe);
		eq(Object.getOwnPropertySymbols({ ...m.dial }), []);
	},
	server({ m, eq }) {
		eq(m.dial.describe(), 'dial 2');
	}
};
