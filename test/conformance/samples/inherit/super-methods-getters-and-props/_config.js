export default {
	client({ m, eq }) {
		m.d.turn();
		eq([m.d.reading, m.d.super.reading], ['11x!', '11x']);
	}
};
