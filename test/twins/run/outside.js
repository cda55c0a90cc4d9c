/** State that is not Svelte's, and that counts its subscribers. It outlives the program's page. */
export function createOutside({ createSubscriber }, values) {
	const listeners = new Set();
	const outside = { subscribers: () => listeners.size };
	for (const name of Object.keys(values)) {
		let tell;
		const subscribe = createSubscriber((update) => {
			listeners.add((tell = update));
			return () => listeners.delete(update);
		});
		Object.defineProperty(outside, name, {
			get() {
				subscribe();
				return values[name];
			},
			set(to) {
				if (values[name] === to) return;
				values[name] = to;
				if (listeners.has(tell)) tell();
			}
		});
	}
	return outside;
}
