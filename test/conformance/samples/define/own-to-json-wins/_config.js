export default {
	client({ m, eq }) {
		eq(
			JSON.stringify(m.all),
			'[{"custom":1},{"options":{"size":2},"n":1},{"options":{"size":2},"extra":3,"c":true}]'
		);
	},
	server({ m, eq }) {
		eq(
			JSON.stringify(m.all),
			'[{"custom":1},{"options":{"size":2},"n":1},{"options":{"size":2},"extra":3,"c":true}]'
		);
	}
};
