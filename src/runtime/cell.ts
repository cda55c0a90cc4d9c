import { untrack } from 'svelte';
import type { Box, Callable, Instance, Origin, Prop, Slot } from './format.js';

/** Reactive primitives. This file is plain JavaScript, so they come from a compiled module. */
interface Runes {
	State: new (initial: unknown) => Cell;
	Derived: new (compute: () => unknown) => Cell;
	deep(value: unknown): unknown;
}

/** Every module's runes are alike, so the first serve all and the call sites see few classes. */
export let runes: Runes;

export function adoptRunes(origin: Origin): void {
	runes ??= origin.runes?.(Cell as never) as Runes;
}

export const read = (slot: Slot): unknown => (typeof slot === 'object' ? slot.value : slot);

export const constant = (value: unknown): Slot =>
	typeof value === 'object' ? { value } : (value as Slot);

export const live = (get: () => unknown, set?: Box['set']): Cell => new Cell(get, set);

export function computeDefault(prop: Prop, owner: Instance): unknown {
	const value = untrack(() => (prop.default as Callable).call(owner));
	return prop.bindable ? runes.deep(value) : value;
}

/** A prop that can change. `current` is what its source gives; `value` applies the default. */
export class Cell implements Box {
	declare source: unknown;
	declare set: Box['set'];
	declare prop?: Prop;
	declare owner: Instance;
	declare computed?: [unknown];

	constructor(source: unknown, set?: Box['set']) {
		this.source = source;
		this.set = set;
	}

	get current(): unknown {
		return (this.source as Callable)();
	}

	get value(): unknown {
		const value = this.current;
		return value === undefined ? fallback(this) : value;
	}

	set value(value: unknown) {
		if (this.set) this.set(value);
		else (this as { current: unknown }).current = this.prop!.bindable ? runes.deep(value) : value;
	}
}

function fallback(cell: Cell): unknown {
	const { prop } = cell;
	if (typeof prop?.default !== 'function') return prop?.default;
	// A reaction does not track state that it creates, so a reaction of its own creates the default.
	return (cell.computed ??= [
		untrack(() => new runes.Derived(() => computeDefault(prop, cell.owner)).current)
	])[0];
}

type Kept = [value: unknown, replaced: unknown, comparable: boolean];

/** Follows another cell, and keeps a written value until that one changes. */
export class Overridable extends Cell {
	declare source: Cell;
	/** Svelte drops what is assigned to a derived as soon as a dependency changes. */
	#kept = new runes.Derived(() => void this.source.current) as { current: Kept | undefined };

	override get current(): unknown {
		const value = this.source.current;
		const kept = this.#kept.current;
		// Plain variables, and all state on the server, tell nobody of a change: compare them.
		return kept && (!kept[2] || Object.is(kept[1], value)) ? kept[0] : value;
	}

	override set current(value: unknown) {
		const kept = untrack((): Kept | false => {
			const replaced = this.source.current;
			return !Object.is(value, this.current) && [value, replaced, replaced === this.source.current];
		});
		if (kept) this.#kept.current = kept;
	}
}
