export default {
	warning: [/customElement/],
	async client({ log, flush, eq }) {
		const make = (name) => {
			const n = document.body.appendChild(document.createElement('x-bell'));
			n.addEventListener('ring', () => log.push(name));
			return n;
		};
		make('first');
		const second = make('second');
		await new Promise((r) => setTimeout(r));
		flush();
		second.shadowRoot.querySelector('button').click();
		eq(log, ['second']);
	}
};
