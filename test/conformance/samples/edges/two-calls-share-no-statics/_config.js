export default {
	client({ m, eq }) {
		eq([m.Ok.label, m.Cancel.label], ['OK', 'Cancel']);
	}
};
