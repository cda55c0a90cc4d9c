// How the type of a component's `$props()` joins those of its origins, whose props are `Names`.
import type { Boxed, Defined, Fits, NamesOf, Nothing } from './basics.js';

/**
 * What the macros add to an annotation. The origins add nothing if it names all their props. Then
 * neither do elements, if it names any of their attributes.
 */
export type SvelteOriginBeside<Own, Names, Props, Attributes = unknown> = [Names] extends [
	Listed<Own>
]
	? [Extract<Listed<Own>, keyof Attributes>] extends [never]
		? Attributes
		: unknown
	: Props & Attributes;

/** Where an annotation stands alone: the props for which it allows what the origins do not take. */
export type SvelteOriginMisfits<Own, Names, Props, Defaulted> = [Names] extends [
	Listed<Own> & NamesOf<Props>
]
	? Misfits<Own, Names, Props, Defaulted>
	: never;

/** Those names that are among the misfits. A condition that waits for a type parameter has none. */
export type SvelteOriginCertain<Name, Misfits> = Name extends unknown
	? Fits<InBox<Name>, Misfits> extends true
		? Name
		: never
	: never;

/** Is `unknown` if there are no misfits, and otherwise reads as their report. */
export type SvelteOriginAgreement<Misfits> = [Misfits] extends [never]
	? unknown
	: { 'The type of $props() allows what the origin does not take for': Misfits };

/** The keys that a type spells out, in any member of a union. An index signature names none. */
type Listed<Own> = Own extends unknown
	? keyof { [Key in keyof Own as Nothing extends Record<Key, 0> ? never : Key]: 0 }
	: never;

/** A box that is written out would be asked about here, before its member is known. */
type InBox<Member> = Member extends unknown ? { member: Member } : never;

/** Each member of a union must fit as a whole. The names only say where it does not. */
type Misfits<Own, Names, Props, Defaulted> = Own extends unknown
	? Arriving<Own, Names, Defaulted> extends infer Given
		? Fits<InBox<Given>, Props> extends true
			? never
			: Unfit<Given, Props>
		: never
	: never;

/** The props as they reach an origin, which sees the author's default in place of `undefined`. */
type Arriving<Own, Names, Defaulted> = {
	[Key in keyof Own as Exclude<Key & Names, Defaulted>]: Own[Key];
} & { [Key in keyof Own as Key & Names & Defaulted]-?: Defined<Boxed<Own>[Key]> };

type Unfit<Given, Props, Name = NamesOf<Props>> = Props extends unknown
	? Name extends keyof Props
		? Fits<InBox<Pick<Given, Name & keyof Given>>, Pick<Props, Name>> extends true
			? never
			: Name
		: never
	: never;
