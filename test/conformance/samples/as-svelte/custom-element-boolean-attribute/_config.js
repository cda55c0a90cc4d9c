export default {
	warning: [/customElement/],
	async client({ flush, eq }) {
		const host = document.body.appendChild(document.createElement('div'));
		host.innerHTML = '<x-lamp lit></x-lamp>';
		await new Promise((r) => setTimeout(r));
		flush();
		eq(host.firstChild.shadowRoot.textContent.trim(), 'on');
	}
};
