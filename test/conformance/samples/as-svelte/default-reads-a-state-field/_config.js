export default {
	client({ m, eq }) {
		eq(m.make().props.label, 'in kg');
	}
};
