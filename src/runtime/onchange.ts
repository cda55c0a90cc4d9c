// `$origin.onchange`: a callback prop that hears the writes of another.
import { untrack } from 'svelte';
import { read, type Cell } from './cell.js';
import { fail } from './development.js';
import { slotKey, type Callable, type Origin, type SchemaEntry, type Slots } from './format.js';
import { isObject, peek } from './values.js';

/* @__NO_SIDE_EFFECTS__ */
export function onchange(name: string): Partial<SchemaEntry> {
	return { hears: name, listen, default: undefined };
}

/**
 * Puts a box around the cell of each prop that is heard. The cell itself stays silent: a component's
 * own variable writes to it too, and that is no assignment through `props`.
 */
function listen(origin: Origin, slots: Slots): void {
	if (slots.$heard) return;
	slots.$heard = true;
	for (const { key, hears } of origin.props) {
		if (hears === undefined) continue;
		if (!origin.props.some(({ name }) => name === hears)) fail('no_prop_to_hear', origin, hears);
		const cell = slots[slotKey(hears)] as Cell;
		if (!isObject(cell)) continue;
		slots[slotKey(hears)] = Object.create(cell, {
			value: {
				get: () => cell.value,
				set(value: unknown) {
					const had = peek(() => cell.value);
					cell.value = value;
					if (!Object.is(had, value)) untrack(() => (read(slots[key]) as Callable)?.(value));
				}
			}
		});
	}
}
