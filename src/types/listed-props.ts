// `$origin.props<Props>()({ ... })`: the type says what each prop is, and the literal which there are.
import type { Admits, At, Box, Boxed, Defined, Fault, Fits, Flat, Keys } from './basics.js';
import type { OnChange } from './callbacks.js';
import type { SvelteOriginRequired, Values } from './schema.js';

/** What the literal may have. It has the very keys of `Props`, so an editor renames both together. */
export type Listable<Props, Joined = JoinedUnion<Props>> = {
	[Name in keyof Joined]?: Entry<At<Values<Props>, Name>>;
};

type Entry<Value> = Value | SvelteOriginRequired<Value> | OnChange | undefined;

/** The keys of all members of a union, in one object. */
type JoinedUnion<Props> = (Props extends unknown ? (keys: Keys<Props>) => void : never) extends (
	keys: infer All
) => void
	? All
	: never;

/** `Listable` lets any entry be `undefined`, since any may be left out. */
export type CheckedAbsence<Props, Literal> = {
	[Name in keyof Literal]: Kind<Boxed<Literal>[Name]> extends 'none'
		? true extends MayBeAbsent<Props, Name>
			? unknown
			: Fault<`The type requires ${Name & string}: give it a default, or $origin.required()`>
		: unknown;
};

/** The props that a literal lists, for each member of a union. */
export type Listed<Props, Literal, Whole = Props> = Props extends unknown
	? Flat<
			Typed<
				Shown<Props, keyof Literal> & Required<Shown<Props, Present<Literal>>>,
				Values<Props>,
				Literal,
				Values<Whole>
			>
		>
	: never;

type Shown<Props, Names> = Keys<Pick<Props, keyof Props & Names>>;

/** The other keys must stay optional: a declaration file copies their type as written, without `undefined`. */
type Present<Literal, Name = keyof Literal> = Name extends keyof Literal
	? Kind<Boxed<Literal>[Name]> extends 'value' | 'required'
		? Name
		: never
	: never;

type Typed<Names, Props, Literal, Whole> = {
	[Name in keyof Names]: Name extends keyof Props & keyof Literal
		? Prop<Props, Name, Boxed<Literal>[Name], Whole>
		: never;
};

type Prop<Props, Name extends keyof Props, Default extends Box, Whole> =
	Kind<Default> extends 'value'
		? [Fits<Default, Props[Name]>, Fits<Default, At<Whole, Name>>] extends [false, true]
			? // The default is for another member of the union.
				Needed<Props, Name>
			: Defined<Boxed<Props>[Name]>
		: Kind<Default> extends 'required'
			? Needed<Props, Name>
			: MayBeAbsent<Props, Name> extends true
				? Props[Name]
				: Needed<Props, Name>;

type Needed<Props, Name extends keyof Props> = SvelteOriginRequired<
	Required<Pick<Props, Name>>[Name]
>;

type MayBeAbsent<Props, Name> = Props extends unknown
	? Name extends keyof Props
		? Admits<Boxed<Props>[Name], undefined>
		: true
	: never;

/**
 * What an entry declares. Here `$origin.required()` is `never`. A call whose type is just what is
 * expected of it, such as `$bindable()`, is `open`: it leaves the prop as the type has it.
 */
type Kind<Default extends Box> =
	Admits<Default, unknown> extends true
		? 'value'
		: Fits<Default, SvelteOriginRequired> extends true
			? 'required'
			: Fits<Default, OnChange> extends true
				? 'open'
				: Admits<Default, undefined> extends true
					? Admits<Default, OnChange> extends true
						? 'open'
						: 'none'
					: 'value';
