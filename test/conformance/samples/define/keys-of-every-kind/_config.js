export default {
	client({ m, eq }) {
		eq(m.a.computedSum, 15);
		m.a.computed++;
		m.a[m.secret]++;
		m.a.literal++;
		m.a[5]++;
		eq(m.a.computedSum, 19);
		eq(JSON.parse(JSON.stringify(m.a)), {
			computed: 2,
			literal: 4,
			'with space': 4,
			5: 6,
			static: 6,
			get: 7,
			async: 8
		});
	}
};
