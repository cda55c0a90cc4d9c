import type { SvelteHTMLElements } from 'svelte/elements';
import type { Mergeable, Merged } from './merge.js';
import type {
	Extend,
	ExtendProps,
	HasAttachments,
	NamesOf,
	Self,
	SvelteOrigin,
	SvelteOriginComponentProps,
	SvelteOriginInstance,
	SvelteOriginRequired,
	SvelteOriginSchema,
	SvelteOriginSource,
	ValueAt
} from './origin.js';

/**
 * The definition argument. `Own & ThisType<...>` would compare the literal with `Own` while `Own`
 * is being inferred, and every getter that uses `this` would silently become `any`. Here `Own` is
 * inferred from the branch that is never taken, and the literal is compared with nothing.
 */
type Definition<Own, This> = [Own] extends [never] ? Own : object & ThisType<This>;

/**
 * The init argument. Giving it a signature before `Own` is known would settle `Own` too early. Once
 * it is known it must be settled, or TypeScript infers it twice and compares the getters of both.
 * A signature does that only from outside a conditional type.
 */
type Init<Own, This> =
	| (unknown extends Own ? unknown : never)
	| ((unknown extends Own ? never : unknown) & ((this: This) => unknown));

/**
 * A rest parameter that is not a tuple makes TypeScript infer from all the arguments at once, before
 * it looks into any method; a plain parameter beside it would force the getters too. TypeScript wants
 * an array here, but with `any[] & Numbered` it compares every array method for each origin, which
 * more than doubles the time that a definition takes to check.
 */
type Arguments<Numbered> = Numbered;

/** The literal that a schema's type argument allows. */
type Defaults<Props> = [Props] extends [never]
	? object
	: { [Name in keyof Props]: ValueAt<Props, Name> | SvelteOriginRequired<ValueAt<Props, Name>> };

/** A schema's type argument if it has one, which is never inferred, or else its literal's type. */
type Declared<Props, Literal> = [Props] extends [never]
	? Literal
	: Props extends infer Given
		? Given
		: never;

/** A prop that only a type names would never arrive, so a literal must have them all. */
type Complete<Literal> = Literal & { [Name in NamesOf<Literal>]: unknown };

/**
 * Is always `never`, but infers what an origin's factory takes. Unlike a conditional on the origin,
 * that has an answer for a type parameter too, from its constraint.
 */
type Taking<Taken, Factory = { readonly __types: { arguments: Taken } }> = [Taken] extends [never]
	? Factory | (() => Factory | (() => Factory))
	: never;

/** `Value`, unless a schema's type argument already says what is expected. */
type UnlessExpected<Expected, Value> = unknown extends Expected ? Value : Expects<Expected>;

/** An origin whose type is not looked at, so that it may be the one that is being defined. */
type Unchecked<Instance> = [Instance] extends [never] ? never : CallableFunction;

export interface OriginMacro {
	/** Defines an origin that extends others. `this.super` has the members as they define them. */
	<Parents extends SvelteOriginSource[], Own>(
		/** @ts-expect-error It is no array, on purpose. */
		...args: Arguments<{
			length: 2 | 3;
			0: [...Parents];
			1: Definition<Own, Self<Extend<Parents, Own>>>;
			2?: Init<Own, Self<Extend<Parents, Own>>>;
		}>
	): SvelteOrigin<Own, Parents>;

	/**
	 * Defines an origin and returns its factory. In the definition and in `init`, `this` is the
	 * instance. `init` runs once for each instance, and may return a cleanup function.
	 */
	<Own = unknown>(
		/** @ts-expect-error It is no array, on purpose. */
		...args: Arguments<{ length: 1 | 2; 0: Definition<Own, Self<Own>>; 1?: Init<Own, Self<Own>> }>
	): SvelteOrigin<Own>;

	props: PropsMacro;
	component: ComponentMacro;
	for: ForMacro;

	/** Makes an instance from code. Its props follow the expressions that are passed. */
	create<
		Origin extends SvelteOriginSource,
		Taken extends unknown[] = [props?: SvelteOriginComponentProps<Origin>]
	>(
		origin: Origin | Taking<Taken>,
		...props: NoInfer<Taken>
	): SvelteOriginInstance<Origin>;

	/** In place of a default, declares a prop that must be passed. */
	required<Value = unknown, Expected = unknown>(): UnlessExpected<
		Expected,
		SvelteOriginRequired<Value>
	>;

	/** In place of a default, declares a prop that is `undefined` unless it is passed. */
	optional<Value = unknown, Expected = unknown>(): UnlessExpected<Expected, Value> | undefined;

	/**
	 * Makes one object of attributes to spread. The last value wins, but handlers all run, classes
	 * and styles add up, and attachments are all kept.
	 */
	merge<const Objects extends Mergeable[]>(...objects: Objects): Merged<Objects>;

	/** Binds a prop of `$origin.create` two ways, to a variable or a member. */
	bind<Value>(target: Value): Value;

	/** Ends an instance: its cleanups run and its effects stop. */
	destroy(instance: HasAttachments): void;

	/** Offers an instance to descendant components, and returns it. */
	provide<Instance extends HasAttachments>(instance: Instance): Instance;

	/** The nearest provided instance of an origin. Throws if there is none. */
	inject<Origin extends SvelteOriginSource>(origin: Origin): SvelteOriginInstance<Origin>;
	/** The nearest provided instance of an origin, or else the fallback. */
	inject<Origin extends SvelteOriginSource, Fallback>(
		origin: Origin,
		fallback: Fallback
	): SvelteOriginInstance<Origin> | Fallback;
	/**
	 * The nearest provided instance, as a type that you declare. This lets an origin inject itself,
	 * or one whose type mentions it: `$origin.inject<Level>(() => Tree, null)`.
	 */
	inject<Instance = never>(
		origin: Unchecked<Instance>,
		...fallback: [] | [NoInfer<Instance>]
	): Instance;
	inject<Instance = never>(origin: Unchecked<Instance>, fallback: null): Instance | null;
	inject<Instance = never>(origin: Unchecked<Instance>, fallback: undefined): Instance | undefined;
}

/** The earlier spelling. */
export interface AttrsMacro extends PropsMacro {
	origin: ComponentMacro;
	for: ForMacro;
}

interface PropsMacro {
	/** Declares props with their defaults. Wrap a default in `$bindable` to allow `bind:`. */
	<Props extends object = never, Literal extends object = Defaults<Props>>(
		schema: Complete<Literal>
	): SvelteOriginSchema<Declared<Props, Literal>>;
	/** Declares props on top of those of other schemas. */
	<
		Parents extends (SvelteOriginSchema | (() => SvelteOriginSchema))[],
		Props extends object = never,
		Literal extends object = Defaults<Props>
	>(
		parents: [...Parents],
		schema: Complete<Literal>
	): SvelteOriginSchema<ExtendProps<Parents, Declared<Props, Literal>>>;
}

interface ComponentMacro {
	/** Makes an instance that is fed by this component's props. */
	<Origin extends SvelteOriginSource>(origin: Origin): SvelteOriginInstance<Origin>;
}

interface ForMacro {
	/** Collects the props that nothing else has claimed, to spread on an element. */
	<Tag extends keyof SvelteHTMLElements & string>(tag: Tag): SvelteHTMLElements[Tag];
	/** Collects the props that an origin declares, to spread on a child component. */
	<Origin extends SvelteOriginSource>(origin: Origin): SvelteOriginComponentProps<Origin>;
}

/** Is always `never`, but as part of a return type it infers what the caller expects. */
export type Expects<Expected> = [Expected] extends [never] ? Expected : never;
