export default {
	warning: [/customElement/],
	async client({ flush, eq }) {
		const node = document.body.appendChild(document.createElement('x-tags'));
		await new Promise((r) => setTimeout(r));
		flush();
		const button = node.shadowRoot.querySelector('button');
		eq([node.tags, node.size], [['a'], 1]);
		button.click();
		flush();
		eq([node.tags, node.size], [['a', 'b'], 2]);
		node.size = 7;
		node.tags = undefined;
		flush();
		eq([button.textContent, node.tags], ['a7', ['a']]);
	}
};
