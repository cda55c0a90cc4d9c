export default {
	warning: [/customElement/],
	async client({ flush, eq }) {
		const node = document.body.appendChild(document.createElement('x-gauge'));
		await new Promise((r) => setTimeout(r));
		flush();
		eq([node.max, node.getAttribute('max')], [10, '10']);
	}
};
