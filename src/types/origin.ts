// Every type that the declaration of an origin can mention. A published library gets a copy of this
// file and its imports, so they tell types apart by structure alone: copies must agree.
import type { Boxed, Flat, Keys, Nothing, Or, Override, Same } from './basics.js';
import type { AnySchema, EarlierMark, EarlierSchema, InheritedMark } from './marks.js';
import type {
	Passed,
	PropsArgument,
	Redeclare,
	Requiring,
	SvelteOriginProps,
	Values
} from './schema.js';

export type * from './annotation.js';
export type { Flat, NamesOf } from './basics.js';
export type { EarlierMark, EarlierSchema, SvelteOriginMark } from './marks.js';
export type {
	Passed,
	Requiring,
	SvelteOriginBindable,
	SvelteOriginProps,
	SvelteOriginRequired,
	SvelteOriginSchema,
	ValueAt
} from './schema.js';

/** The object literal that defines an origin. */
export type SvelteOriginDefinition = object;

/** An instance's attachments, to spread on an element. */
export interface SvelteOriginAttachments {
	[key: symbol]: (element: Element) => void | (() => void);
}

/** Makes instances. With no type arguments, it stands for any factory. */
export interface SvelteOriginFactory<
	// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing else fits every definition
	Definition = any,
	Props = PropsOfDefinition<Definition>
>
	extends FactoryFields, LenientCall<Definition, Props> {
	/** Exists in types only. */
	readonly __types: { definition: Definition; props: Props };
}

/**
 * A factory as it was written: its own definition, and the origins that it extends. TypeScript puts
 * off a generic call that returns a function, so an origin with an init would lose a parent
 * that is called in place. It does not take an intersection for a function.
 */
export type SvelteOrigin<Own, Parents = []> = WrittenFactory<Own, Parents> & {
	readonly __origin: true;
};

/**
 * It fits `SvelteOriginFactory`. To extend that would work out the props at once, which may need the
 * type of a getter that is waiting for this one.
 */
export interface WrittenFactory<Own, Parents> extends FactoryFields {
	(...props: PropsArgument<AllProps<Own, Parents>>): PublicInstance<Extend<Parents, Own>>;
	[Symbol.hasInstance](value: unknown): value is PublicInstance<Extend<Parents, Own>>;
	/** Exists in types only. */
	readonly __types: {
		definition: Extend<Parents, Own>;
		props: AllProps<Own, Parents>;
		arguments: PropsArgument<AllProps<Own, Parents>>;
	};
}

/** What declaring props on top of those of classes or other schemas gives. */
export type SvelteOriginExtendedProps<Parents, Own> = SvelteOriginProps<OnTopOf<Parents, Own>> &
	InheritedMark<Parents, OnTopOf<Parents, Own>>;

/** The same where a type says what each of its own props is, whatever the parents say. */
export type SvelteOriginRetypedProps<Parents, Own> = SvelteOriginProps<ExtendProps<Parents, Own>> &
	InheritedMark<Parents, ExtendProps<Parents, Own>>;

export type OnTopOf<Parents, Own> =
	HasClass<Parents> extends true
		? Redeclare<ExtendProps<Parents, Nothing>, Own>
		: ExtendProps<Parents, Own>;

/**
 * A factory, or a function that returns one, which is how a generic origin is written. Generated
 * declarations put either in one more function, to refer to it by name.
 */
export type SvelteOriginSource = AnyFactory | (() => AnyFactory | (() => AnyFactory));

/** An instance of a class, or the public members of one, given its factory or its definition. */
export type SvelteOriginInstance<Origin> = InstanceOf<Origin> & NamedUnlessClass<Origin>;

/** An instance with its private members, given its factory or its definition. */
export type SvelteOriginFullInstance<Origin> = Self<DefinitionOf<Origin>>;

/** The props that may be passed, given a factory, a definition, a class, its instance or a schema. */
export type SvelteOriginComponentProps<Origin> =
	| Passed<PropsOf<Origin>>
	// As a union, it keeps its name inside an intersection with other props too.
	| (Passed<PropsOf<Origin>> & Named);

/** The same with `Names` required, which the compiler sees where a schema's type argument hides it. */
export type SvelteOriginRequiring<Origin, Names> =
	Passed<Requiring<PropsOf<Origin>, Names>> | (Passed<Requiring<PropsOf<Origin>, Names>> & Named);

/** What `this` is in a definition. */
export type Self<Definition> = Flat<
	{ [Key in keyof Definition]: Member<Definition, Key> } & HasAttachments
>;

export type PublicInstance<Definition> = Definition extends unknown
	? Flat<
			{
				[Key in keyof Definition as PublicKey<Definition, Key>]: Member<Definition, Key>;
			} & HasAttachments
		>
	: never;

export interface HasAttachments {
	/** The attachment methods, and any `{@attach}` given to the component. Spread it on an element. */
	readonly $attachments: SvelteOriginAttachments;
}

/** One definition for a child and its parents, with theirs under `super`. */
export type Extend<Parents, Own> = Parents extends readonly []
	? Own
	: Inherit<Parents, Own & { readonly super: Self<Inherit<Parents, Nothing>> }>;

/** The props of some origins or schemas, merged from left to right with `Own` last. */
export type ExtendProps<Parents, Own> = Parents extends readonly [...infer Rest, infer Last]
	? ExtendProps<Rest, Override<PropsOf<Last>, Own>>
	: Own;

/** The members of some factories, merged in the same way. */
export type Members<Parents, Own> = Parents extends readonly [...infer Rest, infer Last]
	? Members<Rest, Override<DefinitionOf<Last>, Own>>
	: Own;

export type AnyClass<Instance = unknown> = abstract new (...args: never) => Instance;

/** It infers where it could ask, so that it has an answer for a parent that is a type parameter. */
export type HasClass<Parents> = Parents extends AnyClass<infer Instance>[] | object
	? unknown extends Instance
		? false
		: true
	: false;

export type DefinitionOf<Origin> = TypesOf<Origin>['definition'];

export type PropsOf<Origin> = TypesOf<Origin>['props'];

/** A factory is ruled out first: to look at what it returns would ask for its getters' types. */
type IsClass<Origin> = Origin extends AnyFactory
	? false
	: Origin extends AnyClass | (() => AnyClass)
		? true
		: false;

/** `any` takes both branches of a condition, so the second leaves it to the first. */
export type InstanceOf<Origin> = Origin extends AnyFactory
	? PublicInstance<DefinitionOf<Origin>>
	: 0 extends 1 & Origin
		? never
		: Origin extends AnyClass<infer Instance>
			? Instance
			: Origin extends (...args: never) => infer Returned
				? InstanceOf<Returned>
				: PublicInstance<Origin>;

type AllProps<Own, Parents> = ExtendProps<Parents, PropsOfDefinition<Own>>;

interface FactoryFields {
	readonly __origin: true;
	readonly __attrSchema: Record<string, { bindable: boolean; default: unknown }>;
	readonly __parents: readonly unknown[];
}

/** The parameter of a method is compared loosely, so a factory with required props fits too. */
type LenientCall<Definition, Props> = {
	call(props?: Passed<Props>): PublicInstance<Definition>;
}['call'];

interface AnyFactory {
	readonly __origin: true;
	readonly __types: { definition: unknown; props: unknown };
}

/**
 * A declaration file should refer to a type, not list its members, which may need private types.
 * The program that writes declarations has this global. An intersection with `object` then keeps
 * the name of its alias, where one with `unknown` dissolves.
 */
type Named = typeof globalThis extends { __svelteOriginByName: true } ? object : unknown;

/** A class's instance has a name of its own. */
type NamedUnlessClass<Origin> = unknown extends Named
	? unknown
	: IsClass<Origin> extends true
		? unknown
		: Named;

type PublicKey<Definition, Key extends keyof Definition> = Key extends `_${string}` | 'super'
	? never
	: Key extends `$${string}`
		? Definition[Key] extends (...args: never) => unknown
			? never
			: Key
		: Key;

/**
 * The definition and the props of a factory, a schema, a definition, or a class or function that
 * gives one. A class's instance is its definition.
 */
type TypesOf<Origin> = Origin extends AnyFactory
	? Origin['__types']
	: Origin extends AnyClass<infer Instance>
		? { definition: Instance; props: PropsOfInstance<Instance> }
		: Origin extends (...args: never) => infer Made
			? TypesOf<Made>
			: {
					definition: Origin;
					props: Origin extends AnySchema<infer Props> ? Props : PropsOfDefinition<Origin>;
				};

/** The props if the member at `Key` is a schema, and otherwise `unknown`. */
export type SchemaAt<Definition, Key> = Key extends keyof Definition
	? Boxed<Definition>[Key] extends { member: AnySchema<infer Props> } | object
		? Props
		: unknown
	: unknown;

type Member<Definition, Key extends keyof Definition> =
	unknown extends SchemaAt<Definition, Key> ? Definition[Key] : Values<SchemaAt<Definition, Key>>;

/** The props of the schemas among `Names`, as a union; `never` if there are none. */
type SchemasAt<Definition, Names> = Names extends unknown
	? unknown extends SchemaAt<Definition, Names>
		? never
		: SchemaAt<Definition, Names>
	: never;

/** Looking at every member needs the type of every getter, so the usual key is tried first. */
type PropsOfDefinition<Definition> = 0 extends 1 & Definition
	? Definition
	: [SchemasAt<Definition, 'props'>] extends [never]
		? Or<SchemasAt<Definition, keyof Definition>, Nothing>
		: SchemasAt<Definition, 'props'>;

/** A class may have no props. In a field of another name, a schema stands alone. */
type PropsOfInstance<Instance> = 0 extends 1 & Instance
	? Instance
	: Instance extends unknown
		? Or<SchemasAt<Instance, 'props'>, Nothing>
		: never;

/** The members of the parents and of `Own`, where each schema has the inherited props too. */
type Inherit<Parents, Own, All = Members<Parents, Own>> = {
	[Key in keyof All]: unknown extends SchemaAt<All, Key>
		? All[Key]
		: EitherSchema<ExtendProps<Parents, OwnProps<Own, Key>>>;
};

/** It fits a parent's schema, whichever release declared that. */
type EitherSchema<Props> = EarlierSchema<Props> & EarlierMark<Props> & SvelteOriginProps<Props>;

/**
 * A child's own props, for the schema at `Key`. Getters read this type, so it cannot search `Own`
 * for its schema; it looks under the likely keys.
 */
type OwnProps<Own, Key> = [SchemasAt<Own, Key | 'props'>] extends [never]
	? Or<SchemasAt<Own, UnlessGetter<Own, 'attrs' | 'options'>>, Nothing>
	: SchemasAt<Own, Key | 'props'>;

/** A getter with no setter is read-only, which shows without asking for its type. */
export type UnlessGetter<Own, Key> = Key extends keyof Own
	? Keys<Pick<Own, Key>> extends infer Found
		? Same<Found, Record<Key, unknown>> extends true
			? Key
			: never
		: never
	: never;
