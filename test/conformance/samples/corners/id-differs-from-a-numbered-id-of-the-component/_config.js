export default {
	client({ el, eq }) {
		eq(el('label:last-of-type').control.type, 'text');
	},
	server({ html, eq }) {
		const ids = [...html().matchAll(/ id="(.*?)"/g)].map((match) => match[1]);
		eq(new Set(ids).size, 3, ids.join());
	}
};
