// The kinds of prop that `create` takes besides constants and live reads.
import { untrack } from 'svelte';
import { constant, read, runes } from './cell.js';
import { create, factoryOf } from './define.js';
import { KEY, type Bag, type Box, type FactoryLike, type Instance, type Slot } from './format.js';
import { follow } from './props.js';

/** An expression that calls or allocates: evaluated now, and again when what it read changes. */
export function cached(compute: () => unknown): Slot {
	// Without runes the origin has no props, and nothing will read this one.
	if (!runes) return constant(untrack(compute));
	let probing = false;
	let uncached = false;
	const cell = new runes.Derived(() => (probing ? (uncached = true) : compute()));
	return untrack(() => {
		const value = cell.current;
		// Outside a render the server runs a derived on every read, and a new value each time is wrong.
		probing = true;
		void cell.current;
		probing = false;
		return uncached ? constant(value) : cell;
	});
}

/** An expression of operators alone. If `inputs` lists its operands, they never change. */
export function formula(compute: () => unknown, inputs?: unknown[]): Slot {
	if (!runes || inputs?.every((input) => Object(input) !== input)) return constant(compute());
	const cell = new runes.Derived(compute);
	untrack(() => cell.current);
	return cell;
}

/** `create` with spreads. In `parts`, objects of slots alternate with slots that hold a spread. */
export function createFrom(F: FactoryLike, parts: (Bag | Slot)[]): Instance {
	const factory = factoryOf(F);
	const sources = parts.map((part, i) => (i % 2 ? part : { value: unbox(part as Bag) }) as Slot);
	const objectIn = (source: Slot) => Object(read(source)) as Bag;
	const holder = (name: string) =>
		objectIn(sources.findLast((source) => provides(objectIn(source), name)));

	const slots = follow(factory[KEY].props, holder, ownSetter);
	slots.$given = () => {
		const attachments: Bag = {};
		for (const object of sources.map(objectIn)) {
			for (const key of Object.getOwnPropertySymbols(object)) attachments[key] = object[key];
		}
		return attachments;
	};
	return create(factory, slots);
}

const provides = (object: Bag, name: string): boolean =>
	name in {} ? Object.hasOwn(object, name) : name in object;

const ownSetter = (object: Bag, name: PropertyKey) =>
	Object.getOwnPropertyDescriptor(object, name)?.set;

/** Turns the boxes in an object of slots into accessors. */
function unbox(slots: Bag): Bag {
	for (const key of Reflect.ownKeys(slots)) {
		const box = Object.getOwnPropertyDescriptor(slots, key)!.value as Box;
		if (typeof box === 'object') {
			Object.defineProperty(slots, key, { get: () => box.value, set: box.set });
		}
	}
	return slots;
}
