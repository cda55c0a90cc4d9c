// Defining an origin, and making its instances.
import { live, runesOf, type Cell } from './cell.js';
import { development, fail } from './development.js';
import { findOriginIn, FORMAT, idOf, isBindingSetter, isInheritedName, KEY } from './format.js';
import { originOfClass, originOfFactory } from './format.js';
import type { Bag, Factory, Instance, Meta, Mixin, Origin, OriginLike } from './format.js';
import type { PropsClass, Schema, Setter, Slots } from './format.js';
import { Base, layer } from './instance.js';
import { overridable } from './overridable.js';
import { propsOf } from './schema.js';
import { isClass, isFunction, passed } from './values.js';

/** Defines an origin that has no parents. */
/* @__NO_SIDE_EFFECTS__ */
export function createOrigin(format: number, mixin: Mixin, meta: Meta = {}): Factory {
	meta.hold = overridable;
	return readingOrigin(format, mixin, meta);
}

/** The same for one that writes no prop, and so needs no code for that. */
/* @__NO_SIDE_EFFECTS__ */
export function readingOrigin(format: number, mixin: Mixin, meta: Meta = {}): Factory {
	let origin = meta.cache?.origin;
	if (!origin) {
		origin = newRecord(format, mixin, meta, []);
		origin.layers = [layer(origin, Base)];
		complete(origin, origin.Class.props);
	}
	return factoryOf(origin);
}

/** A record that has no classes and no props yet. */
export function newRecord(format: number, mixin: Mixin, meta: Meta, parents: Factory[]): Origin {
	if (format !== FORMAT) fail('unsupported_format', format);
	const origin = {
		__proto__: Function.prototype,
		[Symbol.hasInstance]: (value: unknown) =>
			findOriginIn(value)?.layers.some((each) => idOf(each.origin) === origin.id),
		__origin: true,
		__parents: parents,
		mixin,
		meta,
		...meta
	} as unknown as Origin;
	origin.id ??= origin;
	return (origin[KEY] = origin);
}

/** Completes a record that has its classes. */
export function complete(origin: Origin, schema: Schema = {}): void {
	const { writes = [], cache } = origin;
	origin.props = propsOf(schema, writes);
	origin.__attrSchema = Object.fromEntries(origin.props.map((prop) => [prop.name, prop]));
	origin.Class = origin.props.find((prop) => prop.finish)?.finish!(origin.Class) ?? origin.Class;
	if (cache) cache.origin = origin;
}

/** Each run of an `$origin` call gives a new function, so that two runs share no statics. */
export function factoryOf(origin: Origin): Factory {
	function factory(given: Bag = {}) {
		if (new.target) fail('not_a_constructor', origin);
		return follow(origin, given);
	}
	Object.setPrototypeOf(factory, origin);
	// Otherwise no static could have these names. Done first, it would make the line above slow.
	for (const key of ['name', 'length']) Object.defineProperty(factory, key, { writable: true });
	return factory as Factory;
}

const isOrigin = (value: unknown): value is Origin => !!(value as Origin | undefined)?.layers;

/** What a wrapper returns. Anything else is given back as it is. */
export function called(F: unknown): unknown {
	return isFunction(F) && !isOrigin(originOfFactory(F)) && !isClass(F) ? F() : F;
}

/** The record behind `F`, which may be a generic wrapper. `child` is what extends it, if any. */
export function originOf(F: OriginLike, child?: Mixin): Origin {
	// It is slow to tell a class from a function, so that comes last.
	const known =
		originOfClass(F) ??
		(F as Factory | undefined)?.[KEY] ??
		(isClass(F) ? withoutProps(F as PropsClass) : F);
	if (isOrigin(known)) return known;
	return isFunction(F) ? originOf(F() as OriginLike, child) : fail('not_an_origin', F, child);
}

const withoutProps = (Class: PropsClass): Origin =>
	({
		Class,
		props: [],
		layers: [],
		make: (_origin: Origin, _slots: Slots, args: unknown[] = []) => new Class(...args)
	}) as unknown as Origin;

/** Makes an instance, which takes `slots` for its own. */
export const instantiate = (origin: Origin, slots: Slots, args?: unknown[]): Instance =>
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
	const runes = runesOf(origin);
	for (const key in slots) (slots[key] as Cell).start?.(runes);
	development?.checkComponent(origin, slots);
	slots.$ofComponent = true;
	return instantiate(origin, slots, args);
}

/** TypeScript does not declare these methods of every object. */
type WithLookup = Record<
	`__lookup${'G' | 'S'}etter__`,
	(name: string) => Setter<never> | undefined
>;

/** Makes an instance that follows an ordinary object, in which a setter binds a prop. */
export function follow(
	origin: Origin,
	given: Bag,
	slots = {} as Slots,
	args?: unknown[]
): Instance {
	const { __lookupGetter__, __lookupSetter__ } = Object.prototype as WithLookup;
	for (const { name, key } of origin.props) {
		// An inherited setter counts too, but not that of `__proto__`.
		const isBound = !isInheritedName(name) && isBindingSetter(__lookupSetter__.call(given, name));
		const cell = live(
			() => passed(name, given[name]),
			isBound ? (value) => (given[name] = value) : undefined
		);
		cell.isLazy = !slots.$ofComponent && !!__lookupGetter__.call(given, name);
		slots[key] = cell;
	}
	return instantiate(origin, slots, args);
}
