import { fromStore, toStore } from 'svelte/store';
import { unit } from './settings.js';

export const Temperature = $origin({
	props: $origin.props({ celsius: 0 }),

	// From a store: `current` is reactive, and subscribes only while something reads it.
	_unit: fromStore(unit),

	get text() {
		const { celsius } = this.props;
		const degrees = this._unit.current === 'C' ? celsius : celsius * 1.8 + 32;
		return $derived(`${Math.round(degrees)} °${this._unit.current}`);
	},

	// To a store, for code that expects one.
	asStore() {
		return toStore(() => this.text);
	}
});
