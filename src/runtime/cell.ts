// What a slot can hold, and the runes that its cells are built on.
import { untrack } from 'svelte';
import type { Box, Getter, Meta, Runes, SchemaEntry, Setter, Slot } from './format.js';
import { isObject } from './values.js';

/** A prop that can change. `raw` is what its source gives; `value` applies the default. */
export class Cell implements Box {
	declare source: unknown;
	declare set: Setter | undefined;
	declare prop?: SchemaEntry;
	/** Only a cell over a variable has it, and so can hold an inner write though it is not bound. */
	declare assign?: Setter;

	declare isLazy?: boolean;
	/** Those of its origin, on the kinds of cell that can hold a write. */
	declare runes?: Runes;

	/** Takes the runes, and makes the deriveds that it needs. */
	start?(runes: Runes): void;

	constructor(source: unknown, set?: Setter) {
		this.source = source;
		if (set) this.set = set;
	}

	get raw(): unknown {
		return (this.source as Getter)();
	}

	withDefault(): unknown {
		const value = this.raw;
		return value === undefined ? this.prop?.default : value;
	}

	get value(): unknown {
		return this.withDefault();
	}

	set value(value: unknown) {
		if (this.set) this.set(value);
		// A definition writes this prop, so the cell is one of the kinds whose `raw` can be assigned.
		else (this as { raw: unknown }).raw = this.prop?.bindable ? this.runes!.deep(value) : value;
	}
}

export const live = (get: Getter, set?: Setter): Cell => new Cell(get, set);

/** The same for a source of `create`. */
export function lazy(get: Getter, set?: Setter): Cell {
	const cell = live(get, set);
	cell.isLazy = true;
	return cell;
}

export const constant = (value: unknown): Slot => (isObject(value) ? { value } : (value as Slot));

export const read = (slot: Slot): unknown => (isObject(slot) ? (slot as Box).value : slot);

export const canTrack = ({ derive, tracking }: Runes): boolean =>
	!!tracking && untrack(derive(tracking)[0]);

const lent = /* @__PURE__ */ new WeakMap<object, Runes<Cell>>();

/** The runes that an origin's module lends. Only an origin that has no props is without them. */
export function runesOf({ runes: lend }: Meta): Runes<Cell> {
	let runes = lent.get(lend!);
	if (lend && !runes) {
		lent.set(lend, (runes = lend(Cell) as Runes<Cell>));
		runes.State.prototype.runes = runes;
		runes.isReactive = canTrack(runes);
	}
	return runes!;
}
