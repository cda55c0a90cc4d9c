export default {
	client({ m, eq }) {
		eq([m.d.text, m.d.copy], ['plan', 'plan!']);
	}
};
