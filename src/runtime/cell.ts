// What a slot can hold, and the runes that its cells are built on.
import { untrack } from 'svelte';
import type { Box, Getter, Origin, Runes, SchemaEntry, Setter, Slot } from './format.js';
import { isObject } from './values.js';

/** A prop that can change. `raw` is what its source gives; `value` applies the default. */
export class Cell implements Box {
	declare source: unknown;
	declare set: Setter | undefined;
	declare prop?: SchemaEntry;
	/** Only a cell over a variable has it, and so can hold an inner write though it is not bound. */
	declare assign?: Setter;

	/** Makes the deriveds that it needs. */
	start?(): void;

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
		else (this as { raw: unknown }).raw = this.prop?.bindable ? runes.deep(value) : value;
	}
}

export const live = (get: Getter, set?: Setter): Cell => new Cell(get, set);

export const constant = (value: unknown): Slot => (isObject(value) ? { value } : (value as Slot));

export const read = (slot: Slot): unknown => (isObject(slot) ? (slot as Box).value : slot);

/** Every module's runes are alike, so one set serves all, and the call sites see few classes. */
export let runes: Runes<Cell>;

/** Whether deriveds made with them follow state: not on the server, and not with stand-ins. */
export let isReactive = false;

export const canTrack = ({ derive, tracking }: Runes): boolean =>
	!!tracking && untrack(derive(tracking)[0]);

const lenders = /* @__PURE__ */ new WeakSet();

/** Runes without `tracking`, from an older library or a legacy component, serve until full ones come. */
export function adoptRunes({ runes: lend }: Origin): void {
	if (runes?.tracking || !lend || lenders.has(lend)) return;
	lenders.add(lend);
	const lent = lend(Cell) as Runes<Cell>;
	if (!runes || lent.tracking) runes = lent;
	isReactive = canTrack(runes);
}
