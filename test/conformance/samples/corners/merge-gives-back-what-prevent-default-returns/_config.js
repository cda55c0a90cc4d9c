export default {
	client({ m, log, eq }) {
		m.nested.onclose({
			name: 'why',
			preventDefault(...reasons) {
				return this.name + reasons;
			}
		});
		eq(log, ['whya,b']);
	}
};
