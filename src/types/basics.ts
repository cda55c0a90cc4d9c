// Small tools for the other types. Several avoid a plain conditional type, since one that mentions a
// type parameter stays unanswered inside a generic origin. A condition that ends in `| object`
// always holds, so TypeScript settles it at once and just infers.

export type Nothing = Record<never, never>;

/** The same members in a type with no name, so that a hover or an error lists them. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** The keys of every member of a union. */
export type NamesOf<Props> = Props extends unknown ? keyof Props : never;

/** Without their values, two objects can be intersected, and no getter's type is asked for. */
export type Keys<Type> = { [Key in keyof Type]: unknown };

export type Or<Type, Fallback> = [Type] extends [never] ? Fallback : Type;

/** The type at a key, in those members of a union that have it. */
export type At<Type, Key> = Type extends unknown
	? Key extends keyof Type
		? Type[Key]
		: never
	: never;

/** Is `unknown`, but infers `Type` from an argument, by the branch that is never taken. */
export type Inferring<Type> = [Type] extends [never] ? Type : unknown;

/** Nothing fits it, and the error shows the text. */
export interface Fault<Text> {
	readonly __fault: Text;
}

export interface Box {
	member: unknown;
}

/** A member in a box is an object to a conditional type, even if its type is a type parameter. */
export type Boxed<Type> = { [Key in keyof Type]-?: { member: Type[Key] } };

/** Whether the member in a box is assignable to `Target`. An inference that fails gives its constraint. */
export type Fits<Box, Target> = Box extends
	(infer Found extends { member: Target; misfit?: true }) | object
	? 'misfit' extends keyof Found
		? false
		: true
	: never;

/** `Fits` the other way round. The box is mapped, since one that is written out is asked about too early. */
export type Admits<Target extends Box, Member> = Fits<
	{ [Key in keyof Target]: Member },
	Target['member']
>;

/** Whether two types are the same in every way, `readonly` included. */
export type Same<A, B> =
	(<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

/** The member in a box, without `undefined`. */
export type Defined<Box> = Box extends { member: infer Rest | undefined } | object ? Rest : never;

/** The members of both, with those of `Own` winning. */
export type Override<Base, Own> = Own extends unknown
	? Base extends unknown
		? Choose<JoinedKeys<Base, Own>, Base, Own>
		: never
	: never;

/**
 * A key that both have keeps both declarations, so an editor renames them together and shows either
 * comment. Whether it is optional or read-only is up to `Own`.
 */
export type JoinedKeys<Base, Own> = {
	[Key in keyof Base as Exclude<Key, keyof Own>]: unknown;
} & Keys<Own> & { readonly [Key in keyof Base as Extract<Key, keyof Own>]?: unknown };

type Choose<Joined, Base, Own> = {
	[Key in keyof Joined]: Key extends keyof Own ? Own[Key] : Base[Key & keyof Base];
};
