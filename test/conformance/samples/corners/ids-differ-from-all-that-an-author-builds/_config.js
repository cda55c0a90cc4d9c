export default {
	client({ log, text, el, eq }) {
		text('[]');
		eq(new Set(log).size, 12);
		for (const id of log) eq(el(`#${id}`).id, id);
	},
	server({ text }) {
		text('[]');
	}
};
