// `$origin.onchange` in a schema. Declaring the props puts a callback's type in place of its marker.
import type { At, Boxed, Fault, Fits, Flat, NamesOf } from './basics.js';
import type { Values } from './schema.js';

/** Stands in a schema for the callback of another prop. `__onchange` exists in types only. */
export interface OnChange<Name = string> {
	readonly __onchange: [Name];
}

/** The literal with its callbacks' types. `All` has the inherited props too. */
export type WithCallbacks<Literal, All> =
	MayHaveCallbacks<Literal> extends true
		? Flat<{
				[Key in keyof Literal]: Heard<Boxed<Literal>[Key]> extends [infer Name]
					? ((value: At<Values<All>, Name>) => void) | undefined
					: Literal[Key];
			}>
		: Literal;

/** What each callback of a literal must be. It expects nothing of the other entries. */
export type CheckedCallbacks<Literal, All> =
	MayHaveCallbacks<Literal> extends true
		? { [Key in keyof Literal]: CheckedCallback<Heard<Boxed<Literal>[Key]>, Key, All> }
		: unknown;

type CheckedCallback<Boxed, Key, All> = Boxed extends [infer Name]
	? Name extends Exclude<NamesOf<All>, Key>
		? false extends Takes<Values<All>, Key, Name>
			? Fault<`The type of ${Key & string} does not take every value of ${Name & string}`>
			: unknown
		: OnChange<Exclude<NamesOf<All>, Key>>
	: unknown;

/** The marker for those of the props whose values the one at `Key` takes. It is worked out only if used. */
export interface FittingOnChange<Props, Key> {
	readonly __onchange: [Fitting<Values<Props>, Key, Exclude<NamesOf<Props>, Key>>];
}

type Fitting<Props, Key, Name> = Name extends unknown
	? false extends Takes<Props, Key, Name>
		? never
		: Name
	: never;

/** Whether the prop at `Key` takes the values of `Name`, for each member of a union. */
type Takes<Props, Key, Name> = Props extends unknown
	? Fits<At<Boxed<Props>, Key>, Listener<At<Props, Name>>>
	: never;

type Listener<Value> = ((value: Value) => unknown) | OnChange | null | undefined;

/** One question for the whole literal, so that most are spared one for each entry. */
type MayHaveCallbacks<Literal> = Fits<
	{ [Key in keyof Literal as 'member']: OnChange<never> },
	Literal[keyof Literal]
>;

/** `[Name]` if the entry is the callback of that prop, and otherwise `unknown`. */
type Heard<Entry> = Entry extends { member: { __onchange: infer Found } } | object
	? unknown extends Found
		? unknown
		: Fits<Entry, OnChange> extends true
			? Found
			: unknown
	: unknown;
