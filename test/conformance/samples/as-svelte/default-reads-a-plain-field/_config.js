export default {
	client({ m, eq }) {
		eq(m.make().props.id, 'f1-input');
	}
};
