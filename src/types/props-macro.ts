// The signatures of `$origin.props`.
import type { Inferring, Keys, NamesOf, Nothing, Override } from './basics.js';
import type { CheckedCallbacks, FittingOnChange, OnChange, WithCallbacks } from './callbacks.js';
import type { CheckedAbsence, Listable, Listed } from './listed-props.js';
import type { AnySchema } from './marks.js';
import type {
	AnyClass,
	ExtendProps,
	HasClass,
	OnTopOf,
	SvelteOriginExtendedProps,
	SvelteOriginRetypedProps
} from './origin.js';
import type { Learns, Redeclarable } from './overrides.js';
import type { SvelteOriginProps, SvelteOriginRequired, ValueAt } from './schema.js';

/** `Places` changes no type. An editor renames a prop together with the key that it has there. */
export interface PropsMacro<Places = unknown> {
	/** Declares props with their defaults. Wrap a default in `$bindable` to allow `bind:`. */
	<Props extends object = never, Literal extends object = Defaults<Props>, Inherited = unknown>(
		schema: Written<Props, Literal> &
			NoInfer<
				Redeclaring<Inherited & Places, Literal> &
					Callbacks<Props, Literal, Override<Inherited, Literal>>
			>
	):
		| SvelteOriginProps<Placed<Declared<Props, Literal, Override<Inherited, Literal>>, Places>>
		| Learns<Inherited>;
	/** Declares props on top of those of a parent class, or of other schemas. */
	<
		Parents extends Parent[],
		Props extends object = never,
		Literal extends object = Defaults<Props, ExtendProps<Parents, Props>>,
		Inherited = unknown
	>(
		parents: [...Parents],
		schema: Written<Props, Literal> &
			NoInfer<
				NewDefaults<Parents> &
					Redeclarable<Inherited & Places> &
					Itself<Literal> &
					Callbacks<Props, Literal, Override<Inherited, OnTopOf<Parents, Literal>>>
			>
	):
		| SvelteOriginExtendedProps<
				Parents,
				Placed<Declared<Props, Literal, Override<Inherited, OnTopOf<Parents, Literal>>>, Places>
		  >
		| Learns<Inherited>;
	// TypeScript puts off a call that may be generic and return a function. By then it knows the
	// parents of the definition around the call, which `Learns` needs.
	/** Not for use. */
	<Unused>(a: never, b: never, c: never): () => Unused;
	/** Takes each prop's type and comment from `Props`: `$origin.props<Props>()({ step: 1 })`. */
	<Props extends object>(): ListingMacro<Props>;
}

export interface ListingMacro<Props> {
	/** Declares the listed props of the type, with their defaults. */
	<Literal, Inherited = unknown>(
		schema: Listing<Props, Literal, Override<Inherited, Listed<Props, Literal>>>
	): SvelteOriginProps<Listed<Props, Literal>> | Learns<Inherited>;
	/** Declares them on top of those of a parent class, or of other schemas. */
	<Parents extends Parent[], Literal, Inherited = unknown>(
		parents: [...Parents],
		schema: Listing<
			Props,
			Literal,
			Override<Inherited, ExtendProps<Parents, Listed<Props, Literal>>>
		>
	): SvelteOriginRetypedProps<Parents, Listed<Props, Literal>> | Learns<Inherited>;
	/** Not for use. */
	<Unused>(a: never, b: never, c: never): () => Unused;
}

/** The checks leave out a name that `Props` lacks, so that TypeScript reports it as unknown. */
type Listing<
	Props,
	Literal,
	All,
	Known = Pick<Literal, keyof Literal & NamesOf<Props>>
> = Inferring<Literal> &
	Listable<Props> &
	NoInfer<CheckedAbsence<Props, Known> & CheckedCallbacks<Known, All>>;

type Placed<Props, Places> = unknown extends Places
	? Props
	: Override<Pick<Places, keyof Props & keyof Places>, Props>;

type Parent = AnySchema | (() => AnySchema) | AnyClass;

/** A subclass's defaults must also fit the inherited types. */
type NewDefaults<Parents, Inherited = ExtendProps<Parents, Nothing>> =
	HasClass<Parents> extends true
		? { [Name in keyof Inherited]?: Default<Inherited, Name> | OnChange }
		: Redeclarable<Inherited>;

/** The literal that a schema's type argument allows. */
type Defaults<Props, All = Props> = [Props] extends [never]
	? object
	: { [Name in keyof Props]: Default<Props, Name> | FittingOnChange<All, Name> };

type Default<Props, Name extends keyof Props> =
	ValueAt<Props, Name> | SvelteOriginRequired<ValueAt<Props, Name>>;

/** Under a type argument, `Defaults` checks them. */
type Callbacks<Props, Literal, All> = [Props] extends [never]
	? CheckedCallbacks<Literal, All>
	: unknown;

/** A schema's type argument if it has one, which is never inferred, or else its literal's type. */
type Declared<Props, Literal, All> = [Props] extends [never]
	? WithCallbacks<Literal, All>
	: Props extends infer Given
		? Given
		: never;

/** A literal is not expected to have its own type, under which `() => true` would return no `boolean`. */
type Written<Props, Literal> = ([Props] extends [never] ? Inferring<Literal> : Literal) &
	NoInfer<Complete<Literal, Record<NamesOf<Literal>, unknown>>>;

/** A prop that only a type names would never arrive, so a literal must have them all. */
type Complete<Literal, All> = [Keys<Literal>] extends [All] ? unknown : All;

type Redeclaring<Inherited, Literal> = Redeclarable<Inherited> &
	(unknown extends Inherited ? unknown : Itself<Literal>);

/** Beside inherited names, the literal's must be known too. In an object, this types `this`. */
type Itself<Literal> = {
	[Name in keyof Literal]: [Literal[Name]] extends [CallableFunction] ? unknown : Literal[Name];
};
