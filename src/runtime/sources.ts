// The kinds of prop that `create` takes besides constants and live reads.
import { untrack } from 'svelte';
import { adoptRunes, constant, isReactive, live, read, runes } from './cell.js';
import { follow, originOf } from './define.js';
import { development } from './development.js';
import { isInheritedName } from './format.js';
import type { Bag, Box, Getter, Instance, Origin, OriginLike, Slot } from './format.js';
import { attempt, isObject, peek, UNREADABLE } from './values.js';

/** `F` as an origin, for a call whose props need its runes before there is an instance. */
export function withRunes(F: OriginLike): Origin {
	const origin = originOf(F);
	adoptRunes(origin);
	return origin;
}

/** An expression that calls or allocates: evaluated now, and again when what it read changes. */
export function cached(compute: Getter): Slot {
	// Without runes the origin has no props, and nothing will read this one.
	if (!runes) return constant(peek(compute));
	let run = () => attempt(compute);
	const [get] = runes.derive(() => run());
	const value = untrack(get);
	if (value === UNREADABLE) return onceReady(compute);

	// Outside a render the server runs a derived on every read, and a new value each time is wrong.
	let ranAgain = false;
	run = () => (ranAgain = true);
	untrack(get);
	run = compute;
	return ranAgain ? constant(value) : live(get);
}

/** An expression that may run on every read. If `inputs` lists its operands, they never change. */
export function formula(compute: Getter, inputs?: unknown[]): Slot {
	const isFixed = inputs?.every((input) => Object(input) !== input);
	if (isFixed) return constant(compute());
	if (!runes) return constant(peek(compute));
	let run = () => attempt(compute);
	const [get] = runes.derive(() => run());
	const value = untrack(get);
	run = compute;
	return value === UNREADABLE ? onceReady(compute) : live(get);
}

/** An expression over variables that an `await` further down has yet to fill. They do not throw. */
export function awaiting(compute: Getter, variables: Getter<unknown[]>): Slot {
	const isReady = () => peek(() => !variables().includes(undefined)) === true;
	return isReady() || !runes ? cached(compute) : onceReady(compute, isReady);
}

/** A derived that read a variable too early would never run again, so it is first read later. */
function onceReady(compute: Getter, isReady = () => peek(compute) !== UNREADABLE): Slot {
	// On the server a derived has no owner, and an older one is computed as soon as it is made.
	let derived = isReactive ? runes.derive(compute) : undefined;
	let ready = false;
	return live(() => {
		if (!(ready ||= isReady())) return compute();
		const [get] = (derived ??= runes.derive(compute));
		return get();
	});
}

/** `create` with spreads. In `parts`, objects of slots alternate with slots that hold a spread. */
export function createFrom(F: OriginLike, parts: (Bag | Slot)[], ...args: unknown[]): Instance {
	const origin = originOf(F);
	const sources = parts.map((part, index) => {
		const isSpread = index % 2 === 1;
		if (isSpread) return part as Slot;
		development?.checkDeclared(origin, Object.keys(part as Bag));
		return constant(unbox(part as Bag));
	});

	/** The last object that has the prop. */
	function holder(name: string, index = sources.length - 1): Bag {
		const object = Object(read(sources[index]));
		const found = isInheritedName(name) ? Object.hasOwn(object, name) : name in object;
		return found || index === 0 ? object : holder(name, index - 1);
	}
	return follow(
		origin,
		holder,
		(object, name) => Object.getOwnPropertyDescriptor(object, name)?.set,
		args
	);
}

/** Turns the boxes in an object of slots into accessors. */
function unbox(slots: Bag): Bag {
	for (const key of Reflect.ownKeys(slots)) {
		const box = Object.getOwnPropertyDescriptor(slots, key)!.value as Box;
		if (isObject(box)) Object.defineProperty(slots, key, { get: () => box.value, set: box.set });
	}
	return slots;
}
