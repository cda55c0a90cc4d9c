// An instance's props: the slots that hold them, and the `props` object over those.
import { constant, live, read, runesOf, type Cell } from './cell.js';
import { development } from './development.js';
import { KEY, notABinding, originIn, type Bag, type Box, type Instance } from './format.js';
import type { Origin, Prop, Runes, Setter, Slot, Slots } from './format.js';
import { isObject } from './values.js';

/** Completes the given slots: defaults for missing props, and state for those that get written. */
export function prepare(slots: Slots, owner: Instance): void {
	const origin = originIn(owner);
	const runes = runesOf(origin);
	let listen: Prop['listen'];
	development?.checkRequired(origin, slots);
	// With an iterator here, making an instance takes a third longer.
	for (let index = 0; index < origin.props.length; index++) {
		const prop = origin.props[index]!;
		const slot = slots[prop.key];
		const cell = cellFor(slot, prop, origin, runes);
		listen ??= prop.listen;
		if (!cell && slot !== undefined) continue;
		const entry = prop.Own ? new prop.Own(prop, owner, runes, cell) : prop;
		if (cell) cell.prop = entry;
		// A component's cells are in place already, and a store by key is slow.
		if (!cell || cell !== slot) slots[prop.key] = cell ?? constant(entry.default);
	}
	listen?.(origin, slots);
}

const nothing = () => undefined;

/** The cell that a prop needs, unless it can stay a constant. */
function cellFor(slot: Slot, prop: Prop, origin: Origin, runes: Runes<Cell>): Cell | undefined {
	if (isObject(slot) && (slot as Box).source) {
		const cell = slot as Cell;
		const takesWrites = !prop.written || cell.assign || cell.set;
		return takesWrites ? cell : (origin.hold!(cell, prop.surelyWritten) as Cell);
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

function build(instance: Instance, inner: boolean): Bag {
	return propsObject(instance, (slot, { name }) =>
		notABinding((value) => {
			if (isObject(slot) && (inner || (slot as Box).set)) (slot as Box).value = value;
			else development?.warnReadOnly(instance, name);
		})
	);
}

/** The accessors are closures because Svelte copies them to other objects when it spreads props. */
export function propsObject(
	instance: Instance,
	setterOf: (slot: Slot, prop: Prop) => Setter | undefined
): Bag {
	const props = {};
	for (const prop of originIn(instance).props) {
		const slot = instance[KEY][prop.key];
		Object.defineProperty(props, prop.name, {
			enumerable: true,
			configurable: true,
			get: isObject(slot) ? () => (slot as Box).value : () => slot,
			set: setterOf(slot, prop)
		});
	}
	return props;
}
