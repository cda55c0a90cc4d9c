// The kinds of prop that `create` takes besides constants and live reads.
import { untrack } from 'svelte';
import { constant, lazy, live, runesOf } from './cell.js';
import { originOf } from './define.js';
import type { Getter, Origin, OriginLike, Runes, Slot } from './format.js';
import { attempt, peek, UNREADABLE } from './values.js';

/** For the call whose props are being evaluated. Compiled code does not pass them on. */
let runes: Runes;

/** `F` as an origin, for a call whose props need its runes before there is an instance. */
export function withRunes(F: OriginLike): Origin {
	const origin = originOf(F);
	const own = runesOf(origin);
	// This call may be among the props of another, which must not be left with stand-ins or with none.
	if (own?.tracking || !runes) runes = own;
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
	let derived = runes.isReactive ? runes.derive(compute) : undefined;
	let ready = false;
	return lazy(() => {
		if (!(ready ||= isReady())) return compute();
		const [get] = (derived ??= runes.derive(compute));
		return get();
	});
}
