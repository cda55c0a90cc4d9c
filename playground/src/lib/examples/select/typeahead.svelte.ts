/** Finds an item by the first letters of its label. Its effect needs a component to own it. */
export class Typeahead {
	/** What has been typed since the last pause. */
	typed = $state('');

	constructor(pause = 700) {
		$effect(() => {
			if (!this.typed) return;
			const timer = setTimeout(() => this.clear(), pause);
			return () => clearTimeout(timer);
		});
	}

	clear() {
		this.typed = '';
	}

	/** Adds a letter, and searches from the current item on. One letter, repeated, steps along. */
	find<Item extends { label: string }>(letter: string, items: Item[], current?: Item) {
		const typed = (this.typed += letter.toLowerCase());
		const steps = [...typed].every((other) => other === typed[0]);
		const start = current ? items.indexOf(current) + (steps ? 1 : 0) : 0;
		return [...items.slice(start), ...items.slice(0, start)].find(({ label }) =>
			label.toLowerCase().startsWith(steps ? typed[0] : typed)
		);
	}
}
