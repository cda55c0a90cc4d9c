// Defaults that are more than a primitive. Each is computed at most once for an instance.
import { untrack } from './basics.js';
import { peek } from './cell.js';
import { KEY } from './format.js';
import type { Callable, Instance, Prop, Raw, Runes, SchemaEntry } from './format.js';

/** A prop's entry for one instance. It is handed the runes, since this copy may have none. */
class OwnEntry implements SchemaEntry {
	declare bindable: boolean;
	declare get: () => unknown;

	constructor(prop: Prop, owner: Instance, runes: Runes, cell?: Raw) {
		let memo: [unknown] | undefined;
		const compute = () => {
			const value = untrack(() => (prop.default as Callable).call(owner));
			return prop.bindable ? runes.deep(value) : value;
		};
		this.bindable = prop.bindable;
		// A reaction does not track state that it creates, so a late default gets one of its own.
		this.get = () => (memo ??= [untrack(runes.derive(compute)[0])])[0];
		if (cell && peek(cell) !== undefined) return;

		memo = [compute()];
		// If the default used a `props` object, that one was built from unfinished slots.
		owner[KEY].$outer &&= undefined;
		owner[KEY].$inner &&= undefined;
	}

	get default(): unknown {
		return this.get();
	}
}

/* @__NO_SIDE_EFFECTS__ */
export const computed = (compute: Callable): Partial<SchemaEntry> => ({
	default: compute,
	Own: OwnEntry
});
