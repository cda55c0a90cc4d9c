// An ordinary class with a `props` field. It has the slots of any instance, and nothing else of ours.
import { development, fail } from './development.js';
import { AS_ORIGIN, FORMAT, KEY, notABinding, originIn, originOfClass, slotKey } from './format.js';
import type { Bag, Box, Instance, Meta, Origin, PropsClass, Schema, Slots } from './format.js';
import { prepare, propsObject } from './props.js';
import { mergeSchemas, toEntry } from './schema.js';

const origins = /* @__PURE__ */ new WeakMap<PropsClass, Origin>();

/**
 * The body of the static method that a class with props gains. A subclass that declares none inherits
 * that method, so `Class` may be any descendant.
 */
export function classOrigin(
	format: number,
	Class: PropsClass,
	schema: () => Schema,
	meta: Meta
): Origin {
	let origin = origins.get(Class);
	if (!origin) {
		if (format !== FORMAT) fail('unsupported_format', format);
		origin = describe(Class, Object.hasOwn(Class, AS_ORIGIN) ? schema() : {}, meta);
		origins.set(Class, origin);
	}
	return origin;
}

function describe(Class: PropsClass, own: Schema, meta: Meta): Origin {
	const parent = originOfClass(Object.getPrototypeOf(Class));
	const schema = mergeSchemas([parent?.schema ?? {}, own]);
	const props = Object.entries(schema).map(([name, given]) => {
		const entry = toEntry(given);
		return { ...entry, name, key: slotKey(name), written: entry.bindable };
	});
	const origin = {
		hold: parent?.hold,
		...meta,
		Class,
		schema,
		props,
		make,
		layers: []
	} as unknown as Origin;
	origin.settle = origin.props.find((prop) => prop.settle)?.settle;
	return origin;
}

/** The constructor is the author's, so the slots wait beside it until the instance takes them. */
function make(origin: Origin, slots: Slots, args: unknown[] = []): Instance {
	const outer = origin.waiting;
	origin.waiting = slots;
	try {
		const instance = new (origin.Class as unknown as PropsClass)(...args);
		origin.settle?.(origin.props, slots);
		return instance;
	} finally {
		origin.waiting = outer;
	}
}

/** Gives an instance its slots, before any field of its own can make another of the same class. */
export function takeSlots(
	instance: Instance,
	origin = originOfClass(instance.constructor)
): Instance {
	if (!instance[KEY]) {
		Object.defineProperty(instance, KEY, { value: origin?.waiting ?? {} });
		if (origin) origin.waiting = undefined;
	}
	return instance;
}

/** Runs in the place of a `props` field. Only the first does anything: it has the subclass's props too. */
export function startProps(instance: Instance): void {
	if (instance[KEY]?.$origin) return;
	const origin = originOfClass(instance.constructor);
	const slots = takeSlots(instance, origin)[KEY];
	slots.$origin = origin;
	Object.defineProperty(instance, 'props', PROPS);
	prepare(slots, instance);
	development?.checkRequired(instance);
}

/**
 * An own property, as the field was. Its object is slow to build, and compiled reads skip it. They
 * would miss a subclass's own value for it, so it cannot be redefined.
 */
const PROPS: PropertyDescriptor = {
	enumerable: true,
	get(this: Instance): Bag {
		return (this[KEY].$outer ??= build(this));
	}
};

function build(instance: Instance): Bag {
	const props = propsObject(instance, (slot, { bindable }) =>
		bindable ? notABinding((value) => ((slot as Box).value = value)) : undefined
	);
	return development?.explainWrites(props, originIn(instance)) ?? props;
}
