export default {
	client({ m, eq }) {
		eq(m.save(), { notes: [{ props: { title: 'a' }, stars: 2 }] });
	}
};
