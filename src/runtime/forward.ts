// Views over a component's props. `named` has an accessor for each of some props that its
// `$props()` declaration names, and `rest` is what that declaration leaves.
import { originOf } from './define.js';
import { development } from './development.js';
import type { Bag, OriginLike } from './format.js';
import { peek, unique } from './values.js';

export function select(named: Bag, rest: Bag, include: (key: string | symbol) => boolean): Bag {
	function holder(key: string | symbol): Bag {
		if (!include(key)) return {};
		return Object.hasOwn(named, key) ? named : rest;
	}
	return new Proxy(
		{},
		{
			get: (_, key) => holder(key)[key],
			set: (_, key, value) => Reflect.set(holder(key), key, value),
			has: (_, key) => key in holder(key),
			getOwnPropertyDescriptor: (_, key) => Object.getOwnPropertyDescriptor(holder(key), key),
			ownKeys: () => unique([named, rest].flatMap(Reflect.ownKeys)).filter(include)
		}
	);
}

/** `$origin.for(F)`: the named props and the attachments. Only development asks for `F`. */
export function attrsFor(named: Bag, rest: Bag, getOrigin?: () => OriginLike): Bag {
	if (development && getOrigin) {
		peek(() => development!.checkForwarded(originOf(getOrigin()), named));
	}
	return select(named, rest, (key) => typeof key === 'symbol' || Object.hasOwn(named, key));
}

/** Stands for `let all = $props()`. */
export const allProps = (named: Bag, rest: Bag): Bag =>
	select(named, rest, (key) => !Object.hasOwn(named, key) || named[key] !== undefined);
