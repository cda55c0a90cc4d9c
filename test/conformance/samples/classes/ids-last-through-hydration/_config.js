export default {
	client({ eq, el }) {
		const ids = [el('p'), el('p + p')].flatMap((p) => {
			const [hint, list, part] = p.textContent.split(' ');
			eq([hint, list], [`${p.id}-hint`, `${p.id}-list`]);
			return [p.id, part];
		});
		eq(new Set(ids).size, 4);
	},
	server({ eq, html }) {
		eq(html(), html());
	}
};
