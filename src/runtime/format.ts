// What compiled code and other copies of this runtime rely on. docs/compiled-format.md describes it.

export const FORMAT = 1;

/** On an instance it holds the `Slots`, and on a schema its layers. */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for('svelte-origin');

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

/** A box whose `raw` is its value before any default. */
export interface Raw {
	readonly raw: unknown;
}

/** Reactive primitives. The runtime is plain JavaScript, so they come from a compiled module. */
export interface Runes<Cell = Raw> {
	State: new (initial?: unknown) => Cell;
	/** Not a class like `State`: with an older Svelte, the server cannot assign a derived field. */
	derive<T>(compute: () => T): [get: () => T, set: (value: T) => void];
	deep(value: unknown): unknown;
}

export type Slots = Record<string, Slot> & {
	/** Gives a new object of the attachments that the component was given. */
	$given?: () => Bag;
	$outer?: Bag;
	$inner?: Bag;
	$keys?: Record<string, symbol>;
	$life?: Life;
};

/** What to run at an instance's end, the last first. */
export type Life = Set<() => unknown> & { ended?: boolean };

export interface SchemaEntry {
	bindable: boolean;
	/** A primitive or, with `Own`, a function that computes the default. */
	default: unknown;
	/** The entry that holds a computed default for one instance. */
	Own?: new (prop: Prop, owner: Instance, runes: Runes, cell?: Raw) => SchemaEntry;
}

/** Prop names with their entries, where a bare default stands for a prop that is not bindable. */
export type Schema = Record<string, unknown> & { [KEY]?: Schema[] };

export interface Prop extends SchemaEntry {
	name: string;
	/** Its name among the slots. A `$` in front keeps inherited and reserved names apart. */
	key: string;
	/** Whether any definition writes it, so that it needs state of its own when it is not bound. */
	written: boolean;
}

export interface Instance {
	[KEY]: Slots;
	constructor: Layer;
	[member: PropertyKey]: unknown;
}

/** A member that has been inherited is also on the instance under its `key`, overridden or not. */
export type Members = Record<PropertyKey, (PropertyDescriptor & { key?: symbol }) | undefined>;

/** The class that one definition gives on top of some base class. */
export interface Layer {
	new (slots: Slots): Instance;
	prototype: Instance;
	props?: Schema;
	init?: (this: Instance) => unknown;
	origin: Origin;
	/** Its prototype as written, before the methods were made to bind. */
	members: Members;
	/** What its parents define. */
	above?: Members;
}

export type Mixin = (Base: Layer, above?: Members) => Layer;

/** What the compiler knows about one definition. */
export interface Meta {
	/** The members that hold its data: the props, `$state` and plain fields. */
	fields?: string[];
	/** The member that holds its props, unless that is `props`. */
	key?: string;
	/**
	 * The props that it writes. `*` stands for all of them, and `.name` for all of them if a parent
	 * keeps its props in the member `name`.
	 */
	writes?: string[];
	runes?: (Cell: unknown) => Runes;
	/** Constructs an instance that has a lifetime. */
	make?: (origin: Origin, slots: Slots) => Instance;
	/** Shared by all origins that one `$origin` call in a function gives. */
	site?: object;
	/** The `site` again if that function takes no arguments, so that they count as one origin. */
	id?: object;
}

/** The factory. Its `fields`, `writes`, `runes` and `make` cover its ancestors too. */
export interface Origin extends Meta {
	(props?: object): Instance;
	__origin: true;
	__attrSchema: Record<string, SchemaEntry>;
	__parents: Origin[];
	mixin: Mixin;
	meta: Meta;
	/** Its ancestors, then itself. */
	layers: Layer[];
	Class: Layer;
	props: Prop[];
}

/** An origin, or a function that returns one. */
export type OriginLike = Origin | (() => Origin);

export const originIn = (instance: Instance): Origin => instance?.constructor.origin;

export const idOf = (origin: Origin): object => origin.id ?? origin;
