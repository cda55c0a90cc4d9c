export default {
	client({ el, eq }) {
		eq(new Set([...el('i').parentNode.children].map((node) => node.id)).size, 4);
	},
	server({ html, eq }) {
		const ids = () => [...html().matchAll(/ id="(.*?)"/g)].map((match) => match[1]);
		eq(new Set(ids()).size, 4);
		eq(ids(), ids());
	}
};
