// What compiled code and other copies of this runtime rely on: docs/compiled-format.md describes it.
// A published library carries its own copy, which may be as old as the format. So no field here can
// be renamed, and one that came later is optional.

export const FORMAT = 1;

/**
 * On an instance it holds the `Slots`, on a factory its `Origin`, on a schema its layers, and on a
 * component a `Mounted`.
 */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for('svelte-origin');

export type Callable = (...args: unknown[]) => unknown;
export type Bag = Record<PropertyKey, unknown>;
export type Getter<Value = unknown> = () => Value;
export type Setter<Value = unknown> = (value: Value) => void;

/** A prop's value. Primitives and functions stand bare; anything else is in a `Box`. */
export type Slot = Box | Callable | string | number | bigint | boolean | symbol | undefined;

/** Holds a constant, or, with a `source`, stands for a value that may change. */
export interface Box {
	value: unknown;
	source?: unknown;
	/** Writes to the source. Only a bound prop has it. */
	set?: Setter;
	/** It must not be read early: its source may be a derived of the author's that cannot run yet. */
	isLazy?: boolean;
}

/** A box whose `raw` is its value before any default. */
export interface Raw {
	readonly raw: unknown;
}

/** A cell that `Runes` makes, in use as a piece of state. */
export interface State<Value> {
	raw: Value | undefined;
}

/** A derived value. The format makes it a pair, so take it apart by name where it is used. */
export type Derived<Value> = [get: Getter<Value>, set: Setter<Value>];

/** Reactive primitives. The runtime is plain JavaScript, so they come from a compiled module. */
export interface Runes<Cell = Raw> {
	State: new (initial?: unknown) => Cell;
	/** Not a class like `State`: with an older Svelte, the server cannot assign a derived field. */
	derive<Value>(compute: Getter<Value>): Derived<Value>;
	deep(value: unknown): unknown;
	tracking?(): boolean;
	/** Only older copies of the runtime use it, and they expect it beside `tracking`. */
	root?(run: () => void): void;
	/** Whether its deriveds follow state: not on the server, and not with stand-ins. */
	isReactive?: boolean;
}

/** The effect runes, from a compiled module. On the server, `pre` and `root` skip their callback. */
export interface Effects {
	tracking(): boolean;
	pre(run: () => void | (() => void)): void;
	root(run: () => void): () => void;
	/** A signal that fires once: `wake` reruns whatever called `track`. */
	track(): void;
	wake(): void;
	derive?(compute: () => void): () => void;
	/** Svelte's `getAbortSignal`, which throws unless an effect or a derived is running. */
	signal?(): unknown;
}

export type Slots = Record<string, Slot> & {
	/** Gives a new object of the attachments that the component was given. */
	$given?: () => Bag;
	/** The `props` object for code outside the definition, and the one for code inside. */
	$outer?: Bag;
	$inner?: Bag;
	/** The key of each attachment method. */
	$keys?: Record<string, symbol>;
	/** They are the props of the component that is initialising. */
	$ofComponent?: true;
	/** The component was compiled for several origins, whose props differ. */
	$varies?: true;
	/** The origin of a class's instance. */
	$origin?: Origin;
	/** The props that `$origin.onchange` names have their callbacks. */
	$heard?: true;
	/** The slots were filled before their instance existed, and this tells them of it. */
	$adopt?: (instance: Instance) => void;
	$life?: Life;
	$id?: string;
	/** The bound methods of an instance that is frozen, and so cannot hold them itself. */
	$bound?: Bag;
	/** For each layer, its fields that a later layer has overridden. */
	$overridden?: Map<Layer, Bag>;
	/** For each field that a default may need early, its first value and whether it is in place. */
	$initial?: Map<Callable, { value: unknown; assigned: boolean }>;
};

/** What to run at an instance's end, the last first. */
export interface Life extends Set<() => unknown> {
	ended?: boolean;
	/** It has ended in a way that Svelte may take back. */
	paused?: boolean;
	/** The effect or derived that made the instance is not running. */
	outOfScope?: boolean;
	owner?: Life;
	/** The lives that are paused because this one is. */
	waiting?: Set<Life>;
	/** Runs init again. */
	restart?: () => void;
}

/** A component's context map. It is marked once the code that runs is not its initialisation. */
export type Mounted = { [KEY]?: boolean };

export interface SchemaEntry {
	bindable: boolean;
	/** A primitive or, with `Own`, a function that computes the default. */
	default: unknown;
	/** The entry that holds a computed default for one instance. */
	Own?: new (prop: Prop, owner: Instance, runes: Runes, cell?: Raw) => SchemaEntry;
	required?: boolean;
	/** The default cannot be a constant that is computed before the fields, so it needs a cell. */
	late?: boolean;
	/** On an instance's entry: the default is a derived, which tells its own readers of a change. */
	follows?: boolean;
	/** Extends an origin's class, to compute such defaults once all fields exist. */
	finish?: (Class: Layer) => Layer;
	/** Computes them, for an instance that has all its fields. */
	settle?: (props: Prop[], slots: Slots) => void;
	/** The prop whose writes this one is called with. */
	hears?: string;
	/** Joins such callbacks to their props. */
	listen?: (origin: Origin, slots: Slots) => void;
}

/** Prop names with their entries, where a bare default stands for a prop that is not bindable. */
export type Schema = Record<string, unknown> & { [KEY]?: Schema[]; [SITE]?: object };

/** On a layer of a schema, what it shares with those that other runs of the same call give. */
export const SITE: unique symbol = /* @__PURE__ */ Symbol.for('svelte-origin.site');

export interface Prop extends SchemaEntry {
	name: string;
	/** Its name among the slots: see `slotKey`. */
	key: string;
	/** Whether any definition writes it, so that it needs state of its own when it is not bound. */
	written: boolean;
	/** A definition writes it by name, and does not merely hand its props to code that might. */
	surelyWritten?: boolean;
}

export interface Instance {
	readonly [KEY]: Slots;
	constructor: Layer;
	[member: PropertyKey]: unknown;
}

/** A member that has been inherited is also on the instance under its `key`, overridden or not. */
export type Member = PropertyDescriptor & { key?: symbol };
export type Members = Record<PropertyKey, Member | undefined>;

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

/** What one `$origin` call keeps from its last run. */
export interface Cache {
	origin?: Origin;
	inputs?: unknown[];
}

/** In `Meta.writes`, this stands for every prop. */
export const ANY_PROP = '*';

/** In `Meta.writes`, this stands for every prop if a parent keeps its props in that member. */
export const anyPropIn = (member: string | undefined): string => `.${member}`;

/** The getter through which a definition's own code may write any prop. */
export const INNER_PROPS = '__props';

/** What the compiler knows about one definition. */
export interface Meta {
	/** The members that each instance holds itself: the props, `$state`, plain fields and functions. */
	fields?: string[];
	/** The fields that are written as functions, and so are no data. */
	functions?: string[];
	/** Its plain fields, if it has parents. Unlike `$state`, they leave a parent's field in being. */
	plain?: string[];
	/** The member that holds its props, unless that is `props`. */
	key?: string;
	/** The props that it writes. */
	writes?: string[];
	/** Lets a prop that follows a source take a write. Only an origin that writes has this code. */
	hold?(this: Origin, source: Raw, surelyWritten?: boolean): Raw;
	runes?: (Cell: unknown) => Runes;
	/** Constructs an instance that has a lifetime, or one of a class. */
	make?: (origin: Origin, slots: Slots, args?: unknown[]) => Instance;
	/** Shared by all origins that one `$origin` call in a function gives. */
	site?: object;
	/** The `site` again if that function takes no arguments, so that they count as one origin. */
	id?: object;
	/** The function around the call, if that takes arguments. */
	maker?: Callable;
	/** Given if the last record from this call will do again, as long as its parents are the same. */
	cache?: Cache;
}

/** What the origin of a class has, beside `Class`, `props`, empty `layers` and some of `Meta`. */
interface OfClass {
	/** Its ancestors' props too. */
	schema?: Schema;
	/** The slots for the instance that is being constructed. */
	waiting?: Slots;
}

/** What `$origin` gives. Its own properties are its author's. */
export interface Factory {
	(props?: object): Instance;
	/** An older copy of the runtime has no record apart: its factory is the `Origin`. */
	[KEY]?: Origin;
}

/**
 * The record of an origin, in either spelling. Its `fields`, `functions`, `writes`, `runes` and `make`
 * cover its ancestors too. A factory inherits from it, since older copies look for these names there.
 */
export interface Origin extends Meta, OfClass {
	[KEY]?: Origin;
	__origin: true;
	__attrSchema: Record<string, SchemaEntry>;
	__parents: Factory[];
	/** It tells a definition from a class. */
	mixin: Mixin;
	meta: Meta;
	/** Its ancestors, then itself. */
	layers: Layer[];
	Class: Layer;
	props: Prop[];
}

/** The static method by which a class with props gives its origin. */
export const AS_ORIGIN = '__asOrigin';

/** The getter by which an instance gives a class with props, whatever its `constructor` says. */
export const OWN_CLASS: unique symbol = /* @__PURE__ */ Symbol.for('svelte-origin.class');

export interface PropsClass {
	new (...args: unknown[]): Instance;
	prototype: object;
	[AS_ORIGIN](): Origin;
}

/** A factory, a class, a function that returns either, or the record of one. */
export type OriginLike = Origin | Factory | PropsClass | (() => Factory | PropsClass);

export const originOfClass = (value: unknown): Origin | undefined =>
	(value as Partial<PropsClass> | undefined)?.[AS_ORIGIN]?.();

export const originOfFactory = (factory: unknown): Origin =>
	(factory as Factory | undefined)?.[KEY] ?? (factory as Origin);

export const originIn = (instance: Instance): Origin =>
	instance[KEY].$origin ?? instance.constructor.origin;

/** The same for any value. */
export const findOriginIn = (value: unknown): Origin | undefined =>
	(value as Instance | undefined)?.[KEY] && originIn(value as Instance);

export const idOf = (origin: Origin): object => origin.id ?? origin;

/** Every object has `constructor`, `toString` and the like, without anyone having passed them. */
export const isInheritedName = (name: string): boolean => name in Object.prototype;

/** A `$` in front keeps a prop apart from inherited names and from the runtime's own slots. */
export const slotKey = (name: string): string =>
	isInheritedName(name) || name.startsWith('$') ? `$${name}` : name;

/**
 * A setter makes a prop bound, unless it belongs to an instance's `props` object. Copies of the
 * runtime share no mark for those but this one: they declare a second parameter.
 */
export const isBindingSetter = (setter: Setter<never> | undefined): boolean =>
	setter !== undefined && setter.length < 2;

export const notABinding =
	(set: Setter): Setter =>
	// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is the mark
	(value: unknown, _mark?: never) =>
		set(value);
