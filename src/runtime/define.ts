import { assign, fail, fromEntries } from './basics.js';
import { FORMAT } from './format.js';
import type { Bag, Instance, Layer, Meta, Mixin, Origin, OriginLike } from './format.js';
import type { Schema, Slots } from './format.js';
import { Base, layer } from './instance.js';
import { follow, type Setter } from './props.js';
import { toEntry } from './schema.js';

/** Defines an origin that has no parents. */
/* @__NO_SIDE_EFFECTS__ */
export const createOrigin = (format: number, mixin: Mixin, meta?: Meta): Origin => {
	const origin = begin(format, mixin, meta, []);
	const Class = layer(origin, Base);
	return complete(origin, [Class], Class.props, origin.writes);
};

/** The factory, as yet without its class and props. */
export const begin = (format: number, mixin: Mixin, meta: Meta = {}, parents: Origin[]): Origin => {
	if (format !== FORMAT) fail('Rebuild this origin.');
	const origin = ((given: Bag = {}) =>
		create(
			origin,
			follow(origin, () => given, setterOf)
		)) as Origin;
	return assign(origin, meta, { mixin, meta, __origin: true, __parents: parents });
};

/** Finds inherited setters too, but not that of `__proto__`. TypeScript does not declare it. */
const setterOf = (object: Bag, name: string) =>
	!(name in {}) &&
	({} as { __lookupSetter__(name: string): Setter }).__lookupSetter__.call(object, name);

export const complete = (
	origin: Origin,
	layers: Layer[],
	schema: Schema = {},
	writes: string[] = []
): Origin => {
	const props = Object.entries(schema).map(([name, entry]) => ({
		...toEntry(entry),
		name,
		key: name in {} || name[0] === '$' ? '$' + name : name,
		written: writes.includes('*') || writes.includes(name)
	}));
	return assign(origin, {
		layers,
		props,
		__attrSchema: fromEntries(props.map((prop) => [prop.name, prop]))
	});
};

/** The origin behind `F`, which may be a generic wrapper. */
export const originOf = (F: OriginLike): Origin => {
	const origin = (typeof F === 'function' && !(F as Partial<Origin>).layers ? F() : F) as Origin;
	if (!origin?.layers) fail('Expected an origin.');
	return origin;
};

/** Makes an instance, which takes `slots` for its own. */
export const create = (F: OriginLike, slots = {} as Slots): Instance => {
	const origin = originOf(F);
	return origin.make ? origin.make(origin, slots) : new origin.Class(slots);
};
