// Defaults that are more than a primitive.
import { untrack } from 'svelte';
import { canTrack, type Cell } from './cell.js';
import { fail } from './development.js';
import { KEY, originIn } from './format.js';
import type { Callable, Getter, Instance, Layer, Prop } from './format.js';
import type { Runes, SchemaEntry, Slots, State } from './format.js';
import { isMissing } from './values.js';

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
		if (start >= 0) fail('circular_defaults', computing.slice(start));
		computing.push(this);
		try {
			return read();
		} finally {
			computing.pop();
		}
	}
}

interface Held {
	value: unknown;
}

/** Computed at most once: at creation if the prop is known to be missing, or else when first needed. */
class ComputedDefault extends OwnDefault {
	/** State if it is first needed after creation, so that a discarded fork takes it back. */
	#held: State<Held> | undefined;
	declare wasMissing: boolean;

	constructor(prop: Prop, owner: Instance, runes: Runes) {
		super(prop, owner, runes);
		this.wasMissing = isMissing(owner[KEY], prop.key);
		if (!this.wasMissing) return;
		this.#held = { raw: undefined };
		if (!prop.late) this.compute();
	}

	get default(): unknown {
		const held = this.wasMissing ? this.#held!.raw : untrack(() => this.#held?.raw);
		if (held) return held.value;
		// A reaction does not track state that it creates, so the default gets one of its own.
		// Its error is thrown out here, since Svelte 5.33 to 5.35 can lose one that a derived throws.
		let failure: { error: unknown } | undefined;
		const [computeApart] = this.runes.derive(() => {
			try {
				return this.compute();
			} catch (error) {
				failure = { error };
			}
		});
		const value = untrack(computeApart);
		if (failure) throw failure.error;
		return value;
	}

	compute(): unknown {
		const held = (this.#held ??= new this.runes.State() as State<Held>);
		const evaluate = () => ({ value: this.withoutCycle(() => this.evaluate()) });
		return untrack(() => (held.raw ??= evaluate()).value);
	}
}

/** Follows the state that it reads. */
class DerivedDefault extends OwnDefault {
	follows = true;
	#read: Getter;

	constructor(prop: Prop, owner: Instance, runes: Runes) {
		super(prop, owner, runes);
		const evaluate = () => this.evaluate();
		// The server would compute a derived just once, and an older one at once.
		[this.#read] = canTrack(runes) ? runes.derive(evaluate) : [evaluate];
	}

	get default(): unknown {
		return this.withoutCycle(this.#read);
	}
}

/** Computes the missing defaults that read the instance, once the last field is in place. */
function settle(props: Prop[], slots: Slots): void {
	for (const prop of props) {
		const cell = slots[prop.key] as Cell | undefined;
		// Only a cell has an entry: a prop that was passed as a constant needs no default.
		const entry = prop.finish && (cell?.prop as ComputedDefault | undefined);
		if (entry?.wasMissing) entry.compute();
	}
}

const finish = (Class: Layer): Layer =>
	class extends Class {
		constructor(slots: Slots) {
			super(slots);
			settle(originIn(this).props, slots);
		}
	} as Layer;

/* @__NO_SIDE_EFFECTS__ */
export function computed(compute: Callable): Partial<SchemaEntry> {
	return { default: compute, Own: ComputedDefault };
}

/** A default that reads the instance. It waits for the fields, unless one of them needs it. */
/* @__NO_SIDE_EFFECTS__ */
export function computedLate(compute: Callable): Partial<SchemaEntry> {
	return { ...computed(compute), late: true, finish, settle };
}

/** A `$derived` default. */
/* @__NO_SIDE_EFFECTS__ */
export function following(compute: Callable): Partial<SchemaEntry> {
	return { default: compute, Own: DerivedDefault, late: true };
}

export const required: Partial<SchemaEntry> = { default: undefined, required: true };
