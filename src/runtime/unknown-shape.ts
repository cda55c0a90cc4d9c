// For an origin whose props the compiler could not list. They are taken from `rest` at run time,
// and added to `claimed` so that the component's other views leave them out.
import { given } from './attachments.js';
import { live } from './cell.js';
import { follow, originOf } from './define.js';
import type { Bag, Instance, Origin, OriginLike, Prop, Slots } from './format.js';
import { select } from './forward.js';
import { overridable } from './overridable.js';
import { passed } from './values.js';

type Claimed = Set<PropertyKey>;

export const newClaims = (): Claimed => new Set();

/** An accessor for each prop of `F`. */
export function claim(F: OriginLike, named: Bag, rest: Bag, claimed: Claimed): Bag {
	const props = {};
	const origin = originOf(F);
	for (const prop of origin.props) {
		claimed.add(prop.name);
		const accessor = Object.getOwnPropertyDescriptor(named, prop.name);
		Object.defineProperty(props, prop.name, accessor ?? fromRest(rest, prop, origin));
	}
	return props;
}

function fromRest(rest: Bag, { name, bindable }: Prop, origin: Origin): PropertyDescriptor {
	const source = live(() => passed(name, rest[name]));
	// No binding can reach the parent, so a write stays here.
	const cell = bindable ? overridable.call(origin, source) : source;
	cell.prop = { bindable, default: undefined };
	return {
		enumerable: true,
		configurable: true,
		get: () => cell.value,
		set: bindable ? (value) => (cell.value = value) : undefined
	};
}

export function component(
	F: OriginLike,
	named: Bag,
	rest: Bag,
	claimed: Claimed,
	...args: unknown[]
): Instance {
	const origin = originOf(F);
	const slots = { $given: () => given(rest), $ofComponent: true } as Slots;
	return follow(origin, claim(origin, named, rest, claimed), slots, args);
}

export const unclaimed = (rest: Bag, claimed: Claimed): Bag =>
	select({}, rest, (key) => !claimed.has(key));
