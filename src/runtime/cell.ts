import { isFunction, isObject, untrack } from './basics.js';
import type { Box, Callable, Instance, Origin, Prop, Slot } from './format.js';

/** Reactive primitives. This file is plain JavaScript, so they come from a compiled module. */
interface Runes {
	State: new (initial: unknown) => Cell;
	Derived: new (compute: () => unknown) => Cell;
	deep(value: unknown): unknown;
}

/** Every module's runes are alike, so the first serve all, and the call sites see few classes. */
export let runes: Runes;

export const adoptRunes = (origin: Origin): unknown =>
	(runes ??= origin.runes?.(Cell as never) as Runes);

export const read = (slot: Slot): unknown => (isObject(slot) ? (slot as Box).value : slot);

export const constant = (value: unknown): Slot => (isObject(value) ? { value } : (value as Slot));

export const live = (get: () => unknown, set?: Box['set']): Cell => new Cell(get, set);

export const peek = (cell: Cell): unknown => untrack(() => cell.raw);

const deepen = (prop: Prop, value: unknown) => (prop.bindable ? runes.deep(value) : value);

export const computeDefault = (prop: Prop, owner: Instance): unknown =>
	deepen(
		prop,
		untrack(() => (prop.default as Callable).call(owner))
	);

/** A prop that can change. `raw` is what its source gives; `value` applies the default. */
export class Cell implements Box {
	declare source: unknown;
	declare set: Box['set'];
	declare prop?: Prop;
	/** Only for a default that is computed: the instance to do that for, and then the result. */
	declare owner: Instance;
	declare memo?: [unknown];

	constructor(source: unknown, set?: Box['set']) {
		this.source = source;
		this.set = set;
	}

	get raw(): unknown {
		return (this.source as Callable)();
	}

	get value(): unknown {
		const value = this.raw;
		return value === undefined ? fallback(this) : value;
	}

	set value(value: unknown) {
		if (this.set) this.set(value);
		else (this as { raw: unknown }).raw = deepen(this.prop!, value);
	}
}

// A reaction does not track state that it creates, so a late default gets a reaction of its own.
const fallback = (cell: Cell, prop = cell.prop): unknown =>
	isFunction(prop?.default)
		? (cell.memo ??= [peek(new runes.Derived(() => computeDefault(prop, cell.owner)))])[0]
		: prop?.default;

type Kept = [value: unknown, replaced: unknown, comparable: boolean];

/** Follows another cell, and keeps a written value until that one changes. */
export class Overridable extends Cell {
	declare source: Cell;
	/** Svelte drops what is assigned to a derived as soon as a dependency changes. */
	#kept = new runes.Derived(() => void this.source.raw) as { raw: Kept | undefined };

	override get raw(): unknown {
		const value = this.source.raw;
		const kept = this.#kept.raw;
		// Plain variables, and all state on the server, tell nobody of a change: compare them.
		return kept && (!kept[2] || kept[1] === value) ? kept[0] : value;
	}

	override set raw(value: unknown) {
		const replaced = peek(this.source);
		if (Object.is(value, peek(this))) return;
		this.#kept.raw = [value, replaced, replaced === peek(this.source)];
	}
}
