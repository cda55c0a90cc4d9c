export default {
	client({ m, eq }) {
		eq(JSON.parse(JSON.stringify(m.x)).kind, 'kid');
		eq(`${m.x}`, 'kid [object Object]');
	}
};
