// For an origin whose props the compiler could not list. They are taken from `rest` at run time,
// and added to `claimed` so that the component's other views leave them out.
import { given } from './attachments.js';
import { live } from './cell.js';
import { follow, originOf, setterOf } from './define.js';
import { KEY, type Bag, type Instance, type OriginLike } from './format.js';
import { select } from './forward.js';
import { overridable } from './overridable.js';
import { withRunes } from './sources.js';
import { passed } from './values.js';

type Claimed = Set<PropertyKey>;

/** An accessor for each prop of `F`. */
export function claim(F: OriginLike, named: Bag, rest: Bag, claimed: Claimed): Bag {
	const props = {};
	for (const { name, bindable } of withRunes(F).props) {
		claimed.add(name);
		const accessor = Object.getOwnPropertyDescriptor(named, name) ?? fromRest(rest, name, bindable);
		Object.defineProperty(props, name, accessor);
	}
	return props;
}

function fromRest(rest: Bag, name: string, bindable: boolean): PropertyDescriptor {
	const source = live(() => passed(name, rest[name]));
	// No binding can reach the parent, so a write stays here.
	const cell = bindable ? overridable(source) : source;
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
	const props = claim(origin, named, rest, claimed);
	const instance = follow(origin, () => props, setterOf, args);
	instance[KEY].$given = () => given(rest);
	instance[KEY].$ofComponent = true;
	return instance;
}

export const unclaimed = (rest: Bag, claimed: Claimed): Bag =>
	select({}, rest, (key) => !claimed.has(key));
