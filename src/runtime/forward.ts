// Views over a component's props. `named` has an accessor for each of some props that its
// `$props()` declaration names, and `rest` is what that declaration leaves.
import { describe, hasOwn, isSymbol, ownKeys, unique } from './basics.js';
import type { Bag } from './format.js';

export const select = (named: Bag, rest: Bag, include: (key: string | symbol) => boolean): Bag => {
	const holder = (key: string | symbol) =>
		include(key) ? (hasOwn(named, key) ? named : rest) : {};
	return new Proxy(
		{},
		{
			get: (_, key) => holder(key)[key],
			set: (_, key, value) => Reflect.set(holder(key), key, value),
			has: (_, key) => key in holder(key),
			getOwnPropertyDescriptor: (_, key) => describe(holder(key), key),
			ownKeys: () => unique([named, rest].flatMap(ownKeys)).filter(include)
		}
	);
};

/** `$origin.for(F)`: the named props and the attachments. */
export const attrsFor = (named: Bag, rest: Bag): Bag =>
	select(named, rest, (key) => isSymbol(key) || hasOwn(named, key));

/** Stands for `let all = $props()`. */
export const allProps = (named: Bag, rest: Bag): Bag =>
	select(named, rest, (key) => !hasOwn(named, key) || named[key] !== undefined);
