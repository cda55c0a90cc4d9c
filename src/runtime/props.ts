// An instance's props: the slots that hold them, and the `props` object over those.
import { adoptRunes, constant, live, read, runes, type Cell } from './cell.js';
import { development } from './development.js';
import { KEY, originIn, type Bag, type Box, type Instance } from './format.js';
import type { Prop, Slot, Slots } from './format.js';
import { overridable } from './overridable.js';
import { isObject } from './values.js';

/** Completes the given slots: defaults for missing props, and state for those that get written. */
export function prepare(slots: Slots, owner: Instance): void {
	const origin = originIn(owner);
	// Another copy of the runtime may have made the call that leads here.
	adoptRunes(origin);
	// With an iterator here, making an instance takes a third longer.
	for (let index = 0; index < origin.props.length; index++) {
		const prop = origin.props[index]!;
		const slot = slots[prop.key];
		const cell = cellFor(slot, prop);
		if (!cell && slot !== undefined) continue;
		const entry = prop.Own ? new prop.Own(prop, owner, runes, cell) : prop;
		if (cell) cell.prop = entry;
		slots[prop.key] = cell ?? constant(entry.default);
	}
}

const nothing = () => undefined;

/** The cell that a prop needs, unless it can stay a constant. */
function cellFor(slot: Slot, prop: Prop): Cell | undefined {
	if (isObject(slot) && (slot as Box).source) {
		const cell = slot as Cell;
		return !prop.written || cell.set || cell.assign ? cell : overridable(cell, prop.surelyWritten);
	}
	// Starting from a plain default, the state tells nobody of a write of that same value.
	if (prop.written)
		return new runes.State(slot === undefined && !prop.Own ? prop.default : read(slot));
	if (slot === undefined && prop.late) return live(nothing);
}

/** The `props` object, made on first use, since compiled code mostly goes straight to the slots. */
export const view = (instance: Instance): Bag => (instance[KEY].$outer ??= build(instance, false));

/** The same for a definition's own code, which may write any prop. */
export const innerView = (instance: Instance): Bag =>
	(instance[KEY].$inner ??= build(instance, true));

/** The accessors are closures because Svelte copies them to other objects when it spreads props. */
function build(instance: Instance, inner: boolean): Bag {
	const origin = originIn(instance);
	const props = {};
	for (const { name, key } of origin.props) {
		const slot = instance[KEY][key];
		const writable = isObject(slot) && (inner || (slot as Box).set);
		Object.defineProperty(props, name, {
			enumerable: true,
			configurable: true,
			get: isObject(slot) ? () => (slot as Box).value : () => slot,
			// eslint-disable-next-line @typescript-eslint/no-unused-vars -- see `isBindingSetter`
			set(value: unknown, _notABinding?: never) {
				if (writable) (slot as Box).value = value;
				else development?.warn('readonly_prop', origin, name);
			}
		});
	}
	return props;
}
