// The types of a schema: what `$origin.props` gives, and its props as they are read and passed.
import type { Box, Boxed, Defined, Fits, Flat, JoinedKeys, NamesOf, Nothing } from './basics.js';
import type { EarlierMark, EarlierSchema, SvelteOriginMark } from './marks.js';

/** What declaring props gives: their values, which is how a class reads them, and the schema. */
export type SvelteOriginProps<Props> = Values<Props> & SvelteOriginMark<Props>;

/** A schema with these props, whichever release declared it. */
export type SvelteOriginSchema<Props = unknown> =
	EarlierSchema<Props> | SvelteOriginProps<Props> | (Values<Props> & EarlierMark<Props>);

/** Stands in a schema for a prop that must be passed. `__required` exists in types only. */
export interface SvelteOriginRequired<Value = unknown> {
	readonly __required: [Value];
}

/** A `$bindable` prop has the type of its value. Only its declaration says that it can be bound. */
export type SvelteOriginBindable<Value = unknown> = Value;

/** The type of a prop's value, whether or not it is required. */
export type ValueAt<Props, Name extends keyof Props> =
	RequiredAt<Props, Name> extends [infer Value] ? Value : Props[Name];

/** The props as an instance has them. */
export type Values<Props> = { [Name in keyof Props]: ValueAt<Props, Name> } & {};

/** The props as they are passed. */
export type Passed<Props> = Props extends unknown
	? Flat<
			{ [Name in keyof Props as RequiredName<Props, Name>]-?: ValueAt<Props, Name> } & {
				[Name in keyof Props as Exclude<Name, RequiredName<Props, Name>>]?: Props[Name] | undefined;
			}
		>
	: never;

/** The same props, of which `Names` must be passed. */
export type Requiring<Props, Names> = {
	[Name in keyof Props]: Name extends Names
		? SvelteOriginRequired<ValueAt<Required<Props>, Name>>
		: Props[Name];
};

/** TypeScript lets anything be passed for `{}`, so having no props needs another spelling. */
export type PropsArgument<Props> = [NamesOf<Props>] extends [never]
	? [props?: Record<string, undefined>]
	: Nothing extends Passed<Props>
		? [props?: Passed<Props>]
		: [props: Passed<Props>];

/** `[Value]` if the prop is required, and otherwise `unknown`. */
type RequiredAt<Props, Name extends keyof Props> = Boxed<Props>[Name] extends
	{ member: { __required: infer Box } } | object
	? Box
	: unknown;

type RequiredName<Props, Name extends keyof Props> =
	unknown extends RequiredAt<Props, Name> ? never : Name;

/** A subclass's props. Its parent's code reads them too, so a new default cannot widen a type. */
export type Redeclare<Base, Own> = Own extends unknown
	? Base extends unknown
		? Redeclared<JoinedKeys<Base, Own>, Base, Own>
		: never
	: never;

type Redeclared<Joined, Base, Own> = {
	[Name in keyof Joined]: Name extends keyof Own
		? Name extends keyof Base
			? unknown extends RequiredAt<Own, Name>
				? WithDefault<Boxed<Values<Base>>[Name], Boxed<Own>[Name]>
				: Own[Name]
			: Own[Name]
		: Base[Name & keyof Base];
};

type WithDefault<Inherited extends Box, Default extends Box> =
	Narrows<Inherited, Default> extends true
		? Default['member']
		: Fits<Default, NonNullable<unknown> | null> extends true
			? Defined<Inherited>
			: Inherited['member'];

/**
 * Whether a default's type says more than the inherited one. That of `'loud'` is `string`, which says
 * less than a union. Those of `null`, `[]` and `() => {}` would leave no room for another value.
 */
type Narrows<Inherited extends Box, Default> =
	Fits<Default, null | undefined | never[]> extends true
		? false
		: Fits<Default | Inherited, CallableFunction | null | undefined> extends true
			? false
			: Fits<Default, Inherited['member']>;
