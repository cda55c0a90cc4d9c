// Defaults that are more than a primitive. Each is computed at most once for an instance.
import { untrack } from './basics.js';
import { deepen, peek, runes, type Cell } from './cell.js';
import { KEY, type Callable, type Instance, type Prop, type SchemaEntry } from './format.js';

/** A prop's entry for one instance. */
class OwnEntry implements SchemaEntry {
	declare bindable: boolean;
	declare compute: () => unknown;
	declare memo?: [unknown];

	constructor(prop: Prop, owner: Instance, cell?: Cell) {
		this.bindable = prop.bindable;
		this.compute = () => untrack(() => deepen(prop, (prop.default as Callable).call(owner)));
		if (cell && peek(cell) !== undefined) return;
		this.memo = [this.compute()];
		// If the default used a `props` object, that one was built from unfinished slots.
		owner[KEY].$outer &&= undefined;
		owner[KEY].$inner &&= undefined;
	}

	// A reaction does not track state that it creates, so a late default gets a reaction of its own.
	get default(): unknown {
		return (this.memo ??= [peek(new runes.Derived(this.compute))])[0];
	}
}

/* @__NO_SIDE_EFFECTS__ */
export const computed = (compute: Callable): Partial<SchemaEntry> => ({
	default: compute,
	Own: OwnEntry as SchemaEntry['Own']
});
