// The signatures of `$origin.props`.
import type { NamesOf, Nothing } from './basics.js';
import type { AnyClass, ExtendProps, HasClass, SvelteOriginExtendedProps } from './origin.js';
import type { Learns, Redeclarable } from './overrides.js';
import type { AnySchema, SvelteOriginProps, SvelteOriginRequired, ValueAt } from './schema.js';

export interface PropsMacro {
	/** Declares props with their defaults. Wrap a default in `$bindable` to allow `bind:`. */
	<Props extends object = never, Literal extends object = Defaults<Props>, Inherited = unknown>(
		schema: Complete<Literal> & NoInfer<Redeclarable<Inherited>>
	): SvelteOriginProps<Declared<Props, Literal>> | Learns<Inherited>;
	/** Declares props on top of those of a parent class, or of other schemas. */
	<
		Parents extends Parent[],
		Props extends object = never,
		Literal extends object = Defaults<Props>,
		Inherited = unknown
	>(
		parents: [...Parents],
		schema: Complete<Literal> & NoInfer<NewDefaults<Parents> & Redeclarable<Inherited>>
	): SvelteOriginExtendedProps<Parents, Declared<Props, Literal>> | Learns<Inherited>;
	// TypeScript puts off a call that may be generic and return a function. By then it knows the
	// parents of the definition around the call, which `Learns` needs.
	/** Not for use. */
	<Unused>(a: never, b: never, c: never): () => Unused;
}

/** Any type will do for `props`: to ask for it could be to ask from inside its own initialiser. */
export interface HasProps {
	readonly props: unknown;
}

type Parent = AnySchema | (() => AnySchema) | AnyClass<HasProps>;

/** A subclass's defaults must also fit the inherited types. */
type NewDefaults<Parents, Inherited = ExtendProps<Parents, Nothing>> =
	HasClass<Parents> extends true ? Partial<Defaults<Inherited>> : Redeclarable<Inherited>;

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
