import type { SvelteHTMLElements } from 'svelte/elements';
import type {
	Exact,
	Extend,
	ExtendProps,
	HasAttachments,
	Self,
	SvelteOrigin,
	SvelteOriginComponentProps,
	SvelteOriginInstance,
	SvelteOriginSchema,
	SvelteOriginSource
} from './origin.js';

/**
 * The definition argument. `Own & ThisType<...>` would compare the literal with `Own` while `Own`
 * is being inferred, and every getter that uses `this` would silently become `any`. Here `Own` is
 * inferred from the branch that is never taken, and the literal is compared with nothing.
 */
type Definition<Own, This> = [Own] extends [never] ? Own : object & ThisType<This>;

/** The init argument. Giving it a signature before `Own` is known would settle `Own` too early. */
type Init<Own, This> = unknown extends Own ? unknown : (this: This) => unknown;

/**
 * A rest parameter that is not a tuple makes TypeScript infer from all the arguments at once, before
 * it looks into any method; a plain parameter beside it would force the getters too. Only `any[]` adds nothing to the types of the numbered arguments.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Arguments<Numbered> = any[] & Numbered;

export interface OriginMacro {
	/** Defines an origin that extends others. `this.super` has the members as they define them. */
	<Parents extends SvelteOriginSource[], Own>(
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
	<Own>(
		...args: Arguments<{ length: 1 | 2; 0: Definition<Own, Self<Own>>; 1?: Init<Own, Self<Own>> }>
	): SvelteOrigin<Own>;

	props: PropsMacro;
	component: ComponentMacro;
	for: ForMacro;

	/** Makes an instance from code. Its props follow the expressions that are passed. */
	create<Origin extends SvelteOriginSource>(
		origin: Origin,
		props?: Exact<SvelteOriginComponentProps<Origin>>
	): SvelteOriginInstance<Origin>;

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
}

/** The earlier spelling. */
export interface AttrsMacro extends PropsMacro {
	origin: ComponentMacro;
	for: ForMacro;
}

interface PropsMacro {
	/** Declares props with their defaults. Wrap a default in `$bindable` to allow `bind:`. */
	<Props extends object>(schema: Props): SvelteOriginSchema<Props>;
	/** Declares props on top of those of other schemas. */
	<Parents extends (SvelteOriginSchema | (() => SvelteOriginSchema))[], Props extends object>(
		parents: [...Parents],
		schema: Props
	): SvelteOriginSchema<ExtendProps<Parents, Props>>;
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
