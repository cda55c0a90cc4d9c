import { fromStore, toStore } from 'svelte/store';
import { unit } from './settings.js';

export class Temperature {
	props = $origin.props({ celsius: 0 });

	// From a store: `current` is reactive, and subscribes only while something reads it.
	#unit = fromStore(unit);

	text = $derived.by(() => {
		const { celsius } = this.props;
		const degrees = this.#unit.current === 'C' ? celsius : celsius * 1.8 + 32;
		return `${Math.round(degrees)} °${this.#unit.current}`;
	});

	// To a store, for code that expects one.
	asStore() {
		return toStore(() => this.text);
	}
}
