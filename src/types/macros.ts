import type { SvelteHTMLElements } from 'svelte/elements';
import type { OnChange } from './callbacks.js';
import type { AnySchema } from './marks.js';
import type { Attributes, Merged, OtherwiseStyled } from './merge.js';
import type {
	AnyClass,
	Extend,
	HasAttachments,
	PropsOf,
	Self,
	SvelteOrigin,
	SvelteOriginComponentProps,
	SvelteOriginInstance,
	SvelteOriginSource
} from './origin.js';
import type { Overridable } from './overrides.js';
import type { PropsMacro } from './props-macro.js';
import type { PropsArgument, SvelteOriginRequired } from './schema.js';

/**
 * The definition argument. `Own & ThisType<...>` would compare the literal with `Own` while `Own`
 * is being inferred, and every getter that uses `this` would silently become `any`. Here `Own` is
 * inferred from the branch that is never taken, and the literal is compared with nothing.
 */
type Definition<Own, This, Hints = unknown> = [Own] extends [never]
	? Own
	: object & ThisType<This> & Hints;

/**
 * The init argument. Giving it a signature before `Own` is known would settle `Own` too early. Once
 * it is known it must be settled, or TypeScript infers it twice and compares the getters of both.
 * A signature does that only from outside a conditional type. It also takes a third member in the
 * union, and some compiler options keep an optional argument's `undefined` from being one.
 */
type Init<Own, This> =
	| (unknown extends Own ? unknown : never)
	| ((unknown extends Own ? never : unknown) & ((this: This) => unknown))
	| void;

/**
 * A rest parameter that is not a tuple makes TypeScript infer from all the arguments at once, before
 * it looks into any method; a plain parameter beside it would force the getters too. TypeScript wants
 * an array here, but with `any[] & Numbered` it compares every array method for each origin, which
 * more than doubles the time that a definition takes to check.
 */
type Arguments<Numbered> = Numbered;

/**
 * Is always `never`, but infers what an origin's factory takes. Unlike a conditional on the origin,
 * that has an answer for a type parameter too, from its constraint.
 */
type Taking<Taken, Factory = { readonly __types: { arguments: Taken } }> = [Taken] extends [never]
	? Factory | (() => Factory | (() => Factory))
	: never;

type Concrete<Args extends unknown[] = never, Instance = unknown> = new (...args: Args) => Instance;

/** An origin that can make instances. Generated declarations put a class in a function. */
type Makeable = SvelteOriginSource | Concrete | (() => Concrete);

/** An origin that need not make instances, so it may be abstract. */
type AnyOrigin = SvelteOriginSource | AnyClass | (() => AnyClass);

/** An instance of any class, but not the class itself, nor a factory. */
type Providable = object & { [Symbol.hasInstance]?: never };

/** Is always `Result`, but infers a class's instance and its constructor's parameters, as `Taking` does. */
type Constructing<Args extends unknown[], Instance, Result = never> = [Args] extends [never]
	? Concrete<Args, Instance> | (() => Concrete<Args, Instance>)
	: Result;

/** What `create` takes after each member of a union, where inference would settle for one of them. */
type ArgumentsOf<Origin> = 0 extends 1 & Origin
	? never
	: Origin extends { __types: { arguments: infer Taken extends unknown[] } }
		? Taken
		: Origin extends Concrete<infer Args>
			? [...PropsArgument<PropsOf<Origin>>, ...Args]
			: Origin extends { __origin: true }
				? [props?: SvelteOriginComponentProps<Origin>]
				: Origin extends () => infer Returned
					? ArgumentsOf<Returned>
					: never;

/** `Value`, unless a type already says what is expected. */
type UnlessExpected<Expected, Entry, Value> = unknown extends Entry
	? unknown extends Expected
		? Value
		: Expects<Expected>
	: ExpectsEntry<Entry>;

/** Whether a type is only all that its place takes: anything, or any entry of a schema. */
type IsGuess<Type> = Type & undefined extends never ? false : OnChange extends Type ? true : false;

/** An origin whose type is not looked at, so that it may be the one that is being defined. */
type Unchecked<Instance> = [Instance] extends [never] ? never : CallableFunction | NewableFunction;

export interface OriginMacro<Places = unknown> {
	/** Defines an origin that extends others. `this.super` has the members as they define them. */
	<Parents extends SvelteOriginSource[], Own>(
		/** @ts-expect-error It is no array, on purpose. */
		...args: Arguments<{
			length: 2 | 3;
			0: [...Parents];
			1: Definition<Own, Self<Extend<Parents, Own>>, Overridable<Parents>>;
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

	props: PropsMacro<Places>;
	component: ComponentMacro;
	for: ForMacro;

	/**
	 * Makes an instance from code. Its props follow the expressions that are passed. Any further
	 * arguments go to a class's constructor.
	 */
	create<
		Origin extends Makeable,
		Args extends unknown[] = never,
		Props = never,
		Taken extends unknown[] = [Args] extends [never]
			? [props?: SvelteOriginComponentProps<Origin>]
			: [...PropsArgument<Props>, ...Args]
	>(
		origin: Origin | Taking<Taken> | Constructing<Args, { props: AnySchema<Props> }>,
		...props: NoInfer<Taken | ArgumentsOf<Origin>>
	): SvelteOriginInstance<Origin>;

	/** In place of a default, declares a prop that must be passed. */
	required<Value = unknown, Expected = unknown, Entry = unknown>(): UnlessExpected<
		Expected,
		Entry,
		SvelteOriginRequired<Value>
	>;

	/** In place of a default, declares a prop that is `undefined` unless it is passed. */
	optional<Value = unknown, Expected = unknown, Entry = unknown>():
		UnlessExpected<Expected, Entry, Value> | undefined;

	/** In place of a default, declares a callback prop that is told of each write to the prop `name`. */
	onchange<Name extends string>(name: Name): OnChange<Name>;

	/**
	 * Makes one object of attributes to spread. The last value wins, but handlers all run, classes
	 * and styles add up, and attachments are all kept.
	 */
	merge<const Objects extends Attributes[]>(...objects: Objects): Merged<Objects>;
	/** A `style` may be of another kind only if none is a string, beside which it would be dropped. */
	merge<const Objects extends OtherwiseStyled[]>(...objects: Objects): Merged<Objects>;

	/** Binds a prop of `$origin.create` two ways, to a variable or a member. */
	bind<Value>(target: Value): Value;

	/** Ends an instance: its cleanups run and its effects stop. */
	destroy(instance: HasAttachments): void;

	/** Offers an instance to descendant components, and returns it. */
	provide<Instance extends Providable>(instance: Instance): Instance;

	/** The nearest provided instance of an origin. Throws if there is none. */
	inject<Origin extends AnyOrigin>(origin: Origin): SvelteOriginInstance<Origin>;
	/** The nearest provided instance of an origin, or else the fallback. */
	inject<Origin extends AnyOrigin, Fallback>(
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
	// TypeScript tries this one first, and may have inferred `Instance` from a place that takes anything.
	inject<Instance = never>(
		origin: IsGuess<Instance> extends true ? never : Unchecked<Instance>,
		fallback: null
	): Instance | null;
	inject<Instance = never>(origin: Unchecked<Instance>, fallback: undefined): Instance | undefined;
}

/** The earlier spelling. */
export interface AttrsMacro extends PropsMacro {
	origin: ComponentMacro;
	for: ForMacro;
}

interface ComponentMacro {
	/**
	 * Makes an instance that is fed by this component's props. Any further arguments go to a class's
	 * constructor.
	 */
	<Origin extends Makeable, Args extends unknown[] = []>(
		// In a union, `Origin` would be left only the factories of a conditional that has classes too.
		origin: Origin & Constructing<Args, unknown, unknown>,
		...args: NoInfer<Args>
	): SvelteOriginInstance<Origin>;
}

interface ForMacro {
	/** Collects the props that nothing else has claimed, to spread on an element. */
	<Tag extends keyof SvelteHTMLElements & string>(tag: Tag): SvelteHTMLElements[Tag];
	/** Collects the props that an origin declares, to spread on a child component. */
	<Origin extends AnyOrigin>(origin: Origin): SvelteOriginComponentProps<Origin>;
}

/** Is always `never`, but as part of a return type it infers what the caller expects. */
export type Expects<Expected> = [Expected] extends [never] ? Expected : never;

/**
 * The same, but `Entry` stays `unknown` unless the caller is a schema with a type, where `OnChange`
 * is expected too. Unlike a condition on all that is expected, this has an answer in a generic origin.
 */
export type ExpectsEntry<Entry> = [Entry] extends [never] ? { __onchange: Entry } : never;
