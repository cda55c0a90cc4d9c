import { adoptRunes } from './cell.js';
import { FORMAT, KEY } from './format.js';
import type { Bag, Factory, FactoryLike, Instance, Meta, Mixin } from './format.js';
import type { Origin, OriginClass, Slots } from './format.js';
import { Base, bindMethods } from './instance.js';
import { follow } from './props.js';
import { listProps } from './schema.js';

/** Defines an origin that has no parents. */
export function createOrigin(format: number, mixin: Mixin, meta: Meta = {}): Factory {
	checkFormat(format);
	const Class = mixin(Base as unknown as OriginClass);
	const props = listProps(Class.props, meta.writes);
	const origin: Origin = { ...meta, mixin, meta, parents: [], layers: [], Class, props };
	origin.layers.push({ origin, Class, members: bindMethods(Class.prototype) });
	return toFactory(origin, []);
}

export function checkFormat(format: unknown): void {
	if (format !== FORMAT) throw new Error('[svelte-origin] Unknown format. Rebuild this origin.');
}

export function toFactory(origin: Origin, parents: Factory[]): Factory {
	const factory = (given?: object) => {
		const source = () => (given ?? {}) as Bag;
		const slots = follow(origin.props, source, setterOf);
		slots.$given = source;
		return create(factory as Factory, slots);
	};
	origin.Class.origin = origin;
	return Object.assign(factory, {
		[KEY]: origin,
		__origin: true as const,
		__attrSchema: Object.fromEntries(origin.props.map((prop) => [prop.name, prop])),
		__parents: parents
	});
}

/** Finds inherited setters too. Every engine has it, though TypeScript declares it nowhere. */
const setterOf = (object: Bag, name: string): unknown =>
	(({}) as { __lookupSetter__(name: string): unknown }).__lookupSetter__.call(object, name);

/** The factory behind `F`, which may be a generic wrapper. */
export function factoryOf(F: FactoryLike): Factory {
	const factory = (typeof F === 'function' && !(F as Factory)[KEY] ? F() : F) as Factory;
	if (!factory?.__origin) throw new TypeError('[svelte-origin] Expected an origin.');
	adoptRunes(factory[KEY]);
	return factory;
}

/** Makes an instance, which takes `slots` for its own. */
export function create(F: FactoryLike, slots = {} as Slots): Instance {
	const origin = factoryOf(F)[KEY];
	return origin.lifetime ? origin.lifetime(origin, slots) : new origin.Class(slots, origin);
}
