// What compiled code and other copies of this runtime rely on. docs/compiled-format.md describes it.

export const FORMAT = 1;

/** On an instance it holds the `Slots`, on a factory the `Origin`, on a schema its layers. */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for('svelte-origin');

/** Where a prop lives in `Slots`. The prefix avoids inherited names, and the reserved ones below. */
export const slotKey = (name: string): string =>
	name in {} || name[0] === '$' ? '$' + name : name;

export type Callable = (...args: unknown[]) => unknown;
export type Bag = Record<PropertyKey, unknown>;

/** A prop's value. Primitives and functions stand bare; anything else is in a `Box`. */
export type Slot = Box | Callable | string | number | bigint | boolean | symbol | undefined;

/** Holds a constant, or, with a `source`, stands for a value that may change. */
export interface Box {
	value: unknown;
	source?: unknown;
	/** Writes to the source. Only a bound prop has it. */
	set?: (value: unknown) => void;
}

export type Slots = Record<string, Slot> & {
	/** The object whose symbol keys are the incoming attachments. */
	$given?: () => object;
} & Extras;

export interface Extras {
	$outer?: Bag;
	$inner?: Bag;
	$keys?: Record<string, symbol>;
	$life?: Life;
}

export interface Life {
	/** What to run at the end, the last first. */
	tasks: Set<() => void>;
	ended?: boolean;
}

export interface SchemaEntry {
	bindable: boolean;
	/** A primitive, or a function that computes the default. */
	default: unknown;
}

/** Prop names with their entries, where a bare default stands for a prop that is not bindable. */
export type Schema = Record<string, unknown> & { [KEY]?: Schema[] };

export interface Prop extends SchemaEntry {
	name: string;
	key: string;
	/** Whether any definition writes it, so that it needs state of its own when it is not bound. */
	written: boolean;
}

export interface Instance {
	[KEY]: Slots;
	constructor: OriginClass;
	[member: PropertyKey]: unknown;
}

export interface OriginClass {
	new (slots: Slots, origin: Origin): Instance;
	prototype: Instance;
	props?: Schema;
	init?: (this: Instance) => unknown;
	origin: Origin;
}

export type Mixin = (Base: OriginClass, inherited?: unknown) => OriginClass;

/** What the compiler knows about one definition. */
export interface Meta {
	/** The names of its `$state` and plain fields. */
	fields?: string[];
	/** The member that holds its schema. */
	key?: string;
	/** The props that it writes, or `true` for any of them. */
	writes?: string[] | true;
	/** Inherited members that it writes through; one may be a parent's name for the props. */
	through?: string[];
	runes?: (Cell: never) => unknown;
	lifetime?: (origin: Origin, slots: Slots) => Instance;
	/** Shared by all origins that one `$origin` call in a function makes. */
	site?: object;
	/** That function takes no arguments, so those origins count as one. */
	generic?: boolean;
}

/** One definition, applied to a base class. */
export interface Layer {
	origin: Origin;
	Class: OriginClass;
	/** Its prototype as written, before the methods were made to bind. */
	members: Record<PropertyKey, PropertyDescriptor>;
}

export interface Origin extends Pick<Meta, 'fields' | 'key' | 'runes' | 'lifetime'> {
	mixin: Mixin;
	meta: Meta;
	parents: Origin[];
	/** Its ancestors, then itself. */
	layers: Layer[];
	Class: OriginClass;
	props: Prop[];
}

export interface Factory {
	(props?: object): Instance;
	[KEY]: Origin;
	__origin: true;
	__attrSchema: Record<string, SchemaEntry>;
	__parents: Factory[];
}

/** A factory, or a function that returns one. */
export type FactoryLike = Factory | (() => Factory);

export const idOf = (origin: Origin): object => (origin.meta.generic ? origin.meta.site! : origin);
