// Defaults that are more than a primitive.
import { untrack } from 'svelte';
import { deriveAlone, type Cell } from './cell.js';
import { fail } from './development.js';
import { originIn } from './format.js';
import type { Callable, Getter, Instance, Layer, Prop } from './format.js';
import type { Raw, Runes, SchemaEntry, Slots } from './format.js';
import { peek } from './values.js';

/** The defaults that are being computed, the innermost last. */
const computing: OwnDefault[] = [];

/** A prop's entry for one instance. It is handed the runes, since this copy may have none. */
abstract class OwnDefault implements SchemaEntry {
	declare bindable: boolean;
	declare prop: Prop;
	declare owner: Instance;
	declare runes: Runes;

	constructor(prop: Prop, owner: Instance, runes: Runes) {
		this.bindable = prop.bindable;
		this.prop = prop;
		this.owner = owner;
		this.runes = runes;
	}

	abstract get default(): unknown;

	evaluate(): unknown {
		const value = (this.prop.default as Callable).call(this.owner);
		return this.bindable ? this.runes.deep(value) : value;
	}

	withoutCycle(read: Getter): unknown {
		const start = computing.indexOf(this);
		if (start >= 0) {
			const names = computing.slice(start).map(({ prop }) => prop.name);
			fail('circular_defaults', originIn(this.owner), names);
		}
		computing.push(this);
		try {
			return read();
		} finally {
			computing.pop();
		}
	}
}

const isMissing = (cell: Raw | undefined) => !cell || peek(() => cell.raw) === undefined;

/** Computed at most once: at creation if the prop is missing, and otherwise when first needed. */
class ComputedDefault extends OwnDefault {
	#computed = false;
	#value: unknown;

	constructor(prop: Prop, owner: Instance, runes: Runes, cell?: Raw) {
		super(prop, owner, runes);
		if (!prop.late && isMissing(cell)) this.compute();
	}

	get default(): unknown {
		if (!this.#computed) {
			// A reaction does not track state that it creates, so the default gets one of its own.
			const [computeApart] = this.runes.derive(() => this.compute());
			untrack(computeApart);
		}
		return this.#value;
	}

	compute(): void {
		if (this.#computed) return;
		this.#value = this.withoutCycle(() => untrack(() => this.evaluate()));
		this.#computed = true;
	}
}

/** Follows the state that it reads. */
class DerivedDefault extends OwnDefault {
	#read: Getter;

	constructor(prop: Prop, owner: Instance, runes: Runes) {
		super(prop, owner, runes);
		const evaluate = () => this.evaluate();
		// Made now, so that it sees the context of the component that makes the instance.
		[this.#read] = deriveAlone(evaluate, runes) ?? [evaluate];
	}

	get default(): unknown {
		return this.withoutCycle(this.#read);
	}
}

/** Computes the missing defaults that read the instance, once the last field is in place. */
const finish = (Class: Layer): Layer =>
	class extends Class {
		constructor(slots: Slots) {
			super(slots);
			for (const prop of originIn(this).props) {
				const cell = slots[prop.key] as Cell | undefined;
				// Only a cell has an entry: a prop that was passed as a constant needs no default.
				const entry = prop.finish && (cell?.prop as ComputedDefault | undefined);
				if (entry && isMissing(cell)) entry.compute();
			}
		}
	} as Layer;

/* @__NO_SIDE_EFFECTS__ */
export function computed(compute: Callable): Partial<SchemaEntry> {
	return { default: compute, Own: ComputedDefault };
}

/** A default that reads the instance. It waits for the fields, unless one of them needs it. */
/* @__NO_SIDE_EFFECTS__ */
export function computedLate(compute: Callable): Partial<SchemaEntry> {
	return { ...computed(compute), late: true, finish };
}

/** A `$derived` default. */
/* @__NO_SIDE_EFFECTS__ */
export function following(compute: Callable): Partial<SchemaEntry> {
	return { default: compute, Own: DerivedDefault, late: true };
}

export const required: Partial<SchemaEntry> = { default: undefined, required: true };
