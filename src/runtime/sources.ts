// The kinds of prop that `create` takes besides constants and live reads.
import { define, describe, hasOwn, isObject, ownKeys, untrack } from './basics.js';
import { adoptRunes, constant, live, read, runes } from './cell.js';
import { follow, originOf } from './define.js';
import type { Bag, Box, Instance, Origin, OriginLike, Slot } from './format.js';

/** `F` as an origin, for a call whose props need its runes before there is an instance. */
export const withRunes = (F: OriginLike): Origin => adoptRunes(originOf(F));

/** An expression that calls or allocates: evaluated now, and again when what it read changes. */
export const cached = (compute: () => unknown): Slot => {
	// Without runes the origin has no props, and nothing will read this one.
	if (!runes) return constant(untrack(compute));
	let run = compute;
	const [get] = runes.derive(() => run());
	const value = untrack(get);
	// Outside a render the server runs a derived on every read, and a new value each time is wrong.
	run = () => get;
	const uncached = untrack(get) === get;
	run = compute;
	return uncached ? constant(value) : live(get);
};

/** An expression of operators alone. If `inputs` lists its operands, they never change. */
export const formula = (compute: () => unknown, inputs?: unknown[]): Slot => {
	if (!runes || inputs?.every((input) => Object(input) !== input)) return constant(compute());
	const [get] = runes.derive(compute);
	untrack(get);
	return live(get);
};

/** `create` with spreads. In `parts`, objects of slots alternate with slots that hold a spread. */
export const createFrom = (F: OriginLike, parts: (Bag | Slot)[]): Instance => {
	const sources = parts.map((part, i) => (i % 2 ? part : { value: unbox(part as Bag) }) as Slot);
	const holder = (name: string, index = sources.length - 1): Bag => {
		const object = Object(read(sources[index]));
		const found = name in {} ? hasOwn(object, name) : name in object;
		return found || !index ? object : holder(name, index - 1);
	};
	return follow(originOf(F), holder, (object, name) => describe(object, name)?.set);
};

/** Turns the boxes in an object of slots into accessors. */
const unbox = (slots: Bag): Bag => {
	for (const key of ownKeys(slots)) {
		const box = describe(slots, key)!.value as Box;
		if (isObject(box)) define(slots, key, { get: () => box.value, set: box.set });
	}
	return slots;
};
