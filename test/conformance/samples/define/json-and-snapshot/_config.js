export default {
	client({ m, eq }) {
		const data = { props: { id: 1 }, tags: ['a'], kind: 'note' };
		eq(JSON.parse(JSON.stringify(m.note)), data);
		eq(m.snapshot(), data);
	}
};
