import { assign, entries, fail, fromEntries, isFunction, untrack } from './basics.js';
import { live } from './cell.js';
import { FORMAT } from './format.js';
import type { Bag, Instance, Meta, Mixin, Origin, OriginLike } from './format.js';
import type { Schema, Slots } from './format.js';
import { Base, layer } from './instance.js';
import { passed } from './props.js';
import { toEntry } from './schema.js';

/** Defines an origin that has no parents. */
/* @__NO_SIDE_EFFECTS__ */
export const createOrigin = (format: number, mixin: Mixin, meta?: Meta): Origin =>
	defineOrigin(format, mixin, meta, [], (origin) => {
		origin.layers = [layer(origin, Base)];
		return origin.Class.props;
	});

/** Makes the factory. `build` gives it its layers, and returns their schema if any. */
export const defineOrigin = (
	format: number,
	mixin: Mixin,
	meta: Meta = {},
	__parents: Origin[],
	build: (origin: Origin) => Schema | undefined
): Origin => {
	if (format !== FORMAT) fail('Rebuild this origin.');
	const origin = ((given: Bag = {}) => follow(origin, () => given, setterOf)) as Origin;
	assign(origin, meta, { mixin, meta, __origin: true, __parents });
	origin.props = entries(build(origin) ?? {}).map(([name, entry]) => ({
		...toEntry(entry),
		name,
		key: name in {} || name[0] === '$' ? '$' + name : name,
		written: !!origin.writes?.some((each) => each === '*' || each === name)
	}));
	origin.__attrSchema = fromEntries(origin.props.map((prop) => [prop.name, prop]));
	return origin;
};

/** Finds inherited setters too, but not that of `__proto__`. TypeScript does not declare it. */
const setterOf = (object: Bag, name: string) =>
	!(name in {}) &&
	({} as { __lookupSetter__(name: string): Setter }).__lookupSetter__.call(object, name);

/** The origin behind `F`, which may be a generic wrapper. */
export const originOf = (F: OriginLike): Origin => {
	const origin = (isFunction(F) && !(F as Partial<Origin>).layers ? F() : F) as Origin;
	return origin?.layers ? origin : fail('Expected an origin.');
};

/** Makes an instance, which takes `slots` for its own. */
export const create = (F: OriginLike, slots = {} as Slots): Instance => {
	const origin = originOf(F);
	return origin.make ? origin.make(origin, slots) : new origin.Class(slots);
};

type Setter = ((value: never) => void) | undefined;

/** Makes an instance that follows ordinary objects. `holder` finds the object for a prop's name. */
export const follow = (
	origin: Origin,
	holder: (name: string) => Bag,
	setterOf: (object: Bag, name: string) => Setter | false
): Instance => {
	const slots = {} as Slots;
	for (const { name, key } of origin.props) {
		slots[key] = live(
			() => passed(name, holder(name)[name]),
			// With a setter it is bound, unless that setter belongs to an instance's `props` object.
			untrack(() => (setterOf(holder(name), name) as Setter)?.length)! < 2 &&
				((value) => (holder(name)[name] = value))
		);
	}
	return create(origin, slots);
};
