// Defining an origin, and making its instances.
import { adoptRunes, isReactive, live, type Cell } from './cell.js';
import { development, fail } from './development.js';
import { ANY_PROP, FORMAT, idOf, isBindingSetter, isInheritedName } from './format.js';
import { originIn, originOfClass, slotKey } from './format.js';
import type { Bag, Instance, Meta, Mixin, Origin, OriginLike } from './format.js';
import type { Schema, Setter, Slots } from './format.js';
import { Base, layer } from './instance.js';
import { overridable } from './overridable.js';
import { toEntry } from './schema.js';
import { isClass, isFunction, passed, peek } from './values.js';

/** Defines an origin that has no parents. */
/* @__NO_SIDE_EFFECTS__ */
export function createOrigin(format: number, mixin: Mixin, meta: Meta = {}): Origin {
	return Object.assign(readingOrigin(format, mixin, meta), { hold: overridable });
}

/** The same for one that writes no prop, and so needs no code for that. */
/* @__NO_SIDE_EFFECTS__ */
export function readingOrigin(format: number, mixin: Mixin, meta: Meta = {}): Origin {
	const origin = newFactory(format, mixin, meta, []);
	origin.layers = [layer(origin, Base)];
	return withSchema(origin, origin.Class.props);
}

/** A factory that has no classes and no props yet. */
export function newFactory(format: number, mixin: Mixin, meta: Meta, parents: Origin[]): Origin {
	if (format !== FORMAT) fail('unsupported_format', format);
	const origin = function (given: Bag = {}) {
		if (new.target) fail('not_a_constructor', origin);
		return follow(origin, () => given, setterOf);
	} as Origin;
	Object.defineProperty(origin, Symbol.hasInstance, {
		value: (value: Instance) =>
			originIn(value)?.layers?.some((each) => idOf(each.origin) === idOf(origin))
	});
	return Object.assign(origin, meta, { mixin, meta, __origin: true, __parents: parents });
}

/** Completes a factory that has its classes. */
export function withSchema(origin: Origin, schema: Schema = {}): Origin {
	const { writes = [] } = origin;
	origin.props = Object.entries(schema).map(([name, entry]) => ({
		...toEntry(entry),
		name,
		key: slotKey(name),
		written: writes.includes(ANY_PROP) || writes.includes(name),
		surelyWritten: writes.includes(name)
	}));
	origin.__attrSchema = Object.fromEntries(origin.props.map((prop) => [prop.name, prop]));
	origin.Class = origin.props.find((prop) => prop.finish)?.finish!(origin.Class) ?? origin.Class;
	return origin;
}

export const isOrigin = (value: unknown): value is Origin =>
	!!(value as Origin | undefined)?.layers;

/** What a wrapper returns. Anything else is given back as it is. */
export function called(F: unknown): unknown {
	return isFunction(F) && !isOrigin(F) && !isClass(F) ? F() : F;
}

/** The origin behind `F`, which may be a generic wrapper. `child` is what extends it, if any. */
export function originOf(F: OriginLike, child?: Mixin): Origin {
	// It is slow to tell a class from a wrapper, and a class with props need not be told.
	const given = originOfClass(F) ?? called(F);
	const origin = originOfClass(given) ?? given;
	return isOrigin(origin) ? origin : fail('not_an_origin', origin, child);
}

/** Makes an instance, which takes `slots` for its own. */
const instantiate = (origin: Origin, slots: Slots, args?: unknown[]): Instance =>
	origin.make ? origin.make(origin, slots, args) : new origin.Class(slots);

/** `$origin.create` with a literal of props. */
export function create(F: OriginLike, slots = {} as Slots, ...args: unknown[]): Instance {
	const origin = originOf(F);
	development?.checkSlots(origin, slots);
	return instantiate(origin, slots, args);
}

/** `$origin.component`. There is a slot for each prop that the compiler found. */
export function fromProps(F: OriginLike, slots: Slots, ...args: unknown[]): Instance {
	const origin = originOf(F);
	// These cells are from this copy of the runtime, even if the origin is from another.
	adoptRunes(origin);
	if (isReactive) for (const key in slots) (slots[key] as Cell).start?.();
	development?.checkComponent(origin, slots);
	if (origin.make || development) slots.$ofComponent = true;
	return instantiate(origin, slots, args);
}

type FindSetter = (object: Bag, name: string) => Setter<never> | undefined;

/** TypeScript does not declare this method of every object. */
type WithLookup = { __lookupSetter__(name: string): Setter<never> | undefined };

/** Finds inherited setters too, but not that of `__proto__`. */
export const setterOf: FindSetter = (object, name) =>
	isInheritedName(name)
		? undefined
		: (Object.prototype as WithLookup).__lookupSetter__.call(object, name);

/** Makes an instance that follows ordinary objects. `holder` finds the object for a prop's name. */
export function follow(
	origin: Origin,
	holder: (name: string) => Bag,
	findSetter: FindSetter,
	args?: unknown[]
): Instance {
	const slots = {} as Slots;
	for (const { name, key } of origin.props) {
		const isBound = peek(() => isBindingSetter(findSetter(holder(name), name))) === true;
		slots[key] = live(
			() => passed(name, holder(name)[name]),
			isBound ? (value) => (holder(name)[name] = value) : undefined
		);
	}
	return instantiate(origin, slots, args);
}
