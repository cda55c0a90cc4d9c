import { isObject, untrack } from './basics.js';
import type { Box, Callable, Origin, Raw, Runes, SchemaEntry, Slot } from './format.js';

/** Every module's runes are alike, so the first serve all, and the call sites see few classes. */
export let runes: Runes<Cell>;

export const adoptRunes = (origin: Origin): Origin => {
	runes ??= origin.runes?.(Cell) as Runes<Cell>;
	return origin;
};

export const read = (slot: Slot): unknown => (isObject(slot) ? (slot as Box).value : slot);

export const constant = (value: unknown): Slot => (isObject(value) ? { value } : (value as Slot));

export const live = (get: () => unknown, set?: Box['set'] | false): Cell => new Cell(get, set);

export const peek = (cell: Raw): unknown => untrack(() => cell.raw);

/** A prop that can change. `raw` is what its source gives; `value` applies the default. */
export class Cell implements Box {
	declare source: unknown;
	declare set: Box['set'];
	declare prop?: SchemaEntry;

	constructor(source: unknown, set?: Box['set'] | false) {
		this.source = source;
		if (set) this.set = set;
	}

	get raw(): unknown {
		return (this.source as Callable)();
	}

	get value(): unknown {
		const value = this.raw;
		return value === undefined ? this.prop?.default : value;
	}

	set value(value: unknown) {
		if (this.set) this.set(value);
		else (this as { raw: unknown }).raw = this.prop!.bindable ? runes.deep(value) : value;
	}
}

/** A source that gives a new object on each read is not comparable. Emptied once out of date. */
type Kept = [value?: unknown, replaced?: unknown, comparable?: boolean];

/** Follows another cell, and keeps a written value until that one changes. */
export class Overridable extends Cell {
	declare source: Cell;
	/** Svelte drops what is assigned to a derived as soon as a dependency changes. */
	#current = runes.derive<unknown>(() => void this.source.raw);
	/** Until a write, that derived is left alone: reading it warns once its component is gone. */
	#kept = new runes.State() as { raw: Kept | undefined };

	override get raw(): unknown {
		const value = this.source.raw;
		const kept = this.#kept.raw;
		// Plain variables, and all state on the server, tell nobody of a change: compare them.
		if (kept?.[2] && kept[1] !== value) kept.length = 0;
		return kept?.length && this.#current[0]() ? kept[0] : value;
	}

	override set raw(value: unknown) {
		const replaced = peek(this.source);
		if (value === peek(this)) return;
		this.#current[1]((this.#kept.raw = [value, replaced, replaced === peek(this.source)]));
	}
}
