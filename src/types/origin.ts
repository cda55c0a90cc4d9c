// Every type that the declaration of an origin can mention. A published library gets a copy of this
// file, so it imports nothing, and it tells types apart by structure alone: copies must agree.

/** What declaring props gives. `__props` exists in types only. */
export interface SvelteOriginSchema<Props = unknown> {
	readonly __props: Props;
}

/** Stands in a schema for a prop that must be passed. `__required` exists in types only. */
export interface SvelteOriginRequired<Value = unknown> {
	readonly __required: [Value];
}

/** A `$bindable` prop has the type of its value. Only its declaration says that it can be bound. */
export type SvelteOriginBindable<Value = unknown> = Value;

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
 * A factory as it was written: its own definition, and the origins that it extends. It fits
 * `SvelteOriginFactory`. To extend that would work out the props at once, which may need the type
 * of a getter that is waiting for this one.
 */
export interface SvelteOrigin<Own, Parents = []> extends FactoryFields {
	(...props: PropsArgument<AllProps<Own, Parents>>): PublicInstance<Extend<Parents, Own>>;
	[Symbol.hasInstance](value: unknown): value is PublicInstance<Extend<Parents, Own>>;
	/** Exists in types only. */
	readonly __types: {
		definition: Extend<Parents, Own>;
		props: AllProps<Own, Parents>;
		arguments: PropsArgument<AllProps<Own, Parents>>;
	};
}

/**
 * A factory, or a function that returns one, which is how a generic origin is written. Generated
 * declarations put either in one more function, to refer to it by name.
 */
export type SvelteOriginSource = AnyFactory | (() => AnyFactory | (() => AnyFactory));

/** The public members of an instance, given its factory or its definition. */
export type SvelteOriginInstance<Origin> = PublicInstance<DefinitionOf<Origin>> & Named;

/** An instance with its private members, given its factory or its definition. */
export type SvelteOriginFullInstance<Origin> = Self<DefinitionOf<Origin>>;

/** The props that may be passed, given a factory, a definition or a schema. */
export type SvelteOriginComponentProps<Origin> =
	| Passed<PropsOf<Origin>>
	// As a union, it keeps its name inside an intersection with other props too.
	| (Passed<PropsOf<Origin>> & Named);

/** The keys of every member of a union. */
export type NamesOf<Props> = Props extends unknown ? keyof Props : never;

/** The type of a prop's value, whether or not it is required. */
export type ValueAt<Props, Name extends keyof Props> =
	RequiredAt<Props, Name> extends [infer Value] ? Value : Props[Name];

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

/** The same members in a type with no name, so that a hover or an error lists them. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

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

/** TypeScript lets anything be passed for `{}`, so having no props needs another spelling. */
type PropsArgument<Props> = [NamesOf<Props>] extends [never]
	? [props?: Record<string, undefined>]
	: Nothing extends Passed<Props>
		? [props?: Passed<Props>]
		: [props: Passed<Props>];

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

type Nothing = Record<never, never>;

/** `[Value]` if the prop is required, and otherwise `unknown`. It works as `SchemaAt` does. */
type RequiredAt<Props, Name extends keyof Props> = Boxed<Props>[Name] extends
	{ member: { __required: infer Box } } | object
	? Box
	: unknown;

type RequiredName<Props, Name extends keyof Props> =
	unknown extends RequiredAt<Props, Name> ? never : Name;

/** The props as an instance has them. */
type Values<Props> = { [Name in keyof Props]: ValueAt<Props, Name> } & {};

/** The props as they are passed. */
export type Passed<Props> = Props extends unknown
	? Flat<
			{ [Name in keyof Props as RequiredName<Props, Name>]-?: ValueAt<Props, Name> } & {
				[Name in keyof Props as Exclude<Name, RequiredName<Props, Name>>]?: Props[Name] | undefined;
			}
		>
	: never;

type Override<Base, Own> = Own extends unknown
	? { [Key in keyof Base as Exclude<Key, keyof Own>]: Base[Key] } & Own
	: never;

type PublicKey<Definition, Key extends keyof Definition> = Key extends `_${string}` | 'super'
	? never
	: Key extends `$${string}`
		? Definition[Key] extends (...args: never) => unknown
			? never
			: Key
		: Key;

/** The definition and the props of a factory, a schema, a definition, or a function that returns one. */
type TypesOf<Origin> = Origin extends AnyFactory
	? Origin['__types']
	: Origin extends (...args: never) => infer Returned
		? TypesOf<Returned>
		: {
				definition: Origin;
				props: Origin extends SvelteOriginSchema ? Origin['__props'] : PropsOfDefinition<Origin>;
			};

export type DefinitionOf<Origin> = TypesOf<Origin>['definition'];

export type PropsOf<Origin> = TypesOf<Origin>['props'];

/**
 * The props if the member at `Key` is a schema, and otherwise `unknown`. Asking
 * `Definition[Key] extends SvelteOriginSchema` would stay unanswered for a member whose type is a
 * type parameter. This condition always holds, so TypeScript settles it at once and just infers.
 */
type SchemaAt<Definition, Key> = Key extends keyof Definition
	? Boxed<Definition>[Key] extends { member: SvelteOriginSchema<infer Props> } | object
		? Props
		: unknown
	: unknown;

type Boxed<Definition> = { [Key in keyof Definition]-?: { member: Definition[Key] } };

type Member<Definition, Key extends keyof Definition> =
	unknown extends SchemaAt<Definition, Key> ? Definition[Key] : Values<SchemaAt<Definition, Key>>;

/** The props of the schemas among `Keys`, as a union; `never` if there are none. */
type SchemasAt<Definition, Keys> = Keys extends unknown
	? unknown extends SchemaAt<Definition, Keys>
		? never
		: SchemaAt<Definition, Keys>
	: never;

type Or<Type, Fallback> = [Type] extends [never] ? Fallback : Type;

/** Looking at every member needs the type of every getter, so the usual key is tried first. */
type PropsOfDefinition<Definition> = 0 extends 1 & Definition
	? Definition
	: [SchemasAt<Definition, 'props'>] extends [never]
		? Or<SchemasAt<Definition, keyof Definition>, Nothing>
		: SchemasAt<Definition, 'props'>;

type Members<Parents, Own> = Parents extends readonly [...infer Rest, infer Last]
	? Members<Rest, Override<DefinitionOf<Last>, Own>>
	: Own;

/**
 * The members of the parents and of `Own`, where each schema has the inherited props too. Getters
 * read this type, so it cannot search `Own` for its schema; it looks under the likely keys.
 */
type Inherit<Parents, Own, All = Members<Parents, Own>> = {
	[Key in keyof All]: unknown extends SchemaAt<All, Key>
		? All[Key]
		: SvelteOriginSchema<
				ExtendProps<Parents, Or<SchemasAt<Own, Key | 'props' | 'attrs' | 'options'>, Nothing>>
			>;
};
