// An ordinary class with a `props` field. It has the slots of any instance, and nothing else of ours.
import { runesOf, type Cell } from './cell.js';
import { development, fail } from './development.js';
import { AS_ORIGIN, FORMAT, KEY, notABinding, originOfClass, OWN_CLASS } from './format.js';
import type { Bag, Instance, Meta, Origin, PropsClass, Schema, Slots } from './format.js';
import { prepare, propsObject } from './props.js';
import { mergeSchemas, propsOf } from './schema.js';

/** By prototype, which is all that a class shares with a proxy of it, and with its instances. */
const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

/**
 * The body of the static method that a class with props gains. A subclass that declares none inherits
 * that method, so `Class` may be any descendant.
 */
export function classOrigin(
	format: number,
	Class: PropsClass,
	own: () => Schema,
	meta: Meta
): Origin {
	let origin = origins.get(Class.prototype);
	if (!origin) {
		if (format !== FORMAT) fail('unsupported_format', format);
		const inherited = originOfClass(Object.getPrototypeOf(Class))?.schema ?? {};
		const schema = mergeSchemas([inherited, Object.hasOwn(Class, AS_ORIGIN) ? own() : {}]);
		origin = { ...meta, Class, schema, make, layers: [] } as unknown as Origin;
		origins.set(Class.prototype, inheritWrites(origin));
	}
	// The instance that comes next is made through this very function, be it a proxy.
	origin.Class = Class as unknown as Origin['Class'];
	return origin;
}

/** A class can write its bindable props, those that it assigns, and all that its parent can. */
function inheritWrites(origin: Origin): Origin {
	const parent = withWrites(Object.getPrototypeOf(origin.Class));
	const bindable = propsOf(origin.schema!, []).flatMap((prop) => (prop.bindable ? prop.name : []));
	origin.writes = bindable.concat(origin.writes ?? [], parent?.writes ?? []);
	origin.props = propsOf(origin.schema!, origin.writes);
	// That of an older copy works only if that copy starts the props, as the oldest class's does.
	origin.hold = parent?.hold ?? origin.hold;
	if (parent && !runesOf(origin).tracking) origin.runes = parent.runes;
	return origin;
}

/** The record of a class. One from an older copy of the runtime lacks the writes. */
export function withWrites(Class: unknown): Origin | undefined {
	const origin = originOfClass(Class);
	return origin && (origin.writes ? origin : inheritWrites(origin));
}

/** The constructor is the author's, so the slots wait beside it until the instance takes them. */
function make(origin: Origin, slots: Slots, args: unknown[] = []): Instance {
	const outer = origin.waiting;
	origin.waiting = slots;
	try {
		const instance = new (origin.Class as unknown as PropsClass)(...args);
		origin.props.find((prop) => prop.settle)?.settle!(origin.props, slots);
		return instance;
	} finally {
		origin.waiting = outer;
	}
}

/** Copying members from another class can bring its `constructor` along. */
function originFor(instance: Instance): Origin | undefined {
	const prototype = Object.getPrototypeOf(instance);
	const { constructor } = prototype;
	return (
		origins.get(prototype) ??
		withWrites(
			constructor?.prototype === prototype ? constructor : (instance[OWN_CLASS] ?? constructor)
		)
	);
}

/** Gives an instance its slots, before any field of its own can make another of the same class. */
export function takeSlots(instance: Instance, origin = originFor(instance)): Instance {
	if (!instance[KEY]) {
		const slots = origin?.waiting ?? ({} as Slots);
		Object.defineProperty(instance, KEY, { value: slots });
		if (origin) origin.waiting = undefined;
		slots.$adopt?.(instance);
	}
	return instance;
}

/** Fills them too. A field above `props` may call a method, which reads a prop from its slot. */
export function startSlots(instance: Instance): Instance {
	if (instance[KEY]?.$origin) return instance;
	const origin = originFor(instance);
	const slots = takeSlots(instance, origin)[KEY];
	if (!slots.$origin) {
		slots.$origin = origin;
		prepare(slots, instance);
	}
	return instance;
}

/** Runs in the place of a `props` field. Only the first does anything: it has the subclass's props too. */
export function startProps(instance: Instance): void {
	const slots = startSlots(instance)[KEY];
	if (Reflect.defineProperty(instance, 'props', PROPS)) return;
	// A parent from another copy came first. An older one knows of no callback, and of no assigned prop.
	slots.$origin!.props.find((prop) => prop.listen)?.listen!(slots.$origin!, slots);
	slots.$outer = build(instance);
}

/**
 * An own property, as the field was. Its object is slow to build, and compiled code skips it. That
 * would miss a subclass's own value for it, so it cannot be redefined.
 */
export const PROPS: PropertyDescriptor = {
	enumerable: true,
	get(this: Instance): Bag {
		const props = (this[KEY].$outer ??= build(this));
		development?.explainWrites(props, this[KEY].$origin!);
		return props;
	}
};

const build = (instance: Instance): Bag =>
	propsObject(instance, (slot, { written }) => {
		const cell = slot as Cell;
		// A component gives a cell that can be written for a prop that it assigns itself.
		const canWrite = written || (instance[KEY].$ofComponent && (cell.assign ?? cell.set));
		return canWrite ? notABinding((value) => (cell.value = value)) : undefined;
	});
