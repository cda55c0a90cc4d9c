// A mark holds the schema beside a class's props, in types only, and should show as little as it can.
/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- see `SvelteOriginMark` */

declare namespace hidden {
	/** An editor offers no key that goes through a private variable. A declaration file takes it for the global. */
	const Symbol: SymbolConstructor;

	/**
	 * Copies of these types agree on a well-known symbol, and a spread drops a class's accessor. With
	 * `| Attachment` any two marks fit, so the values alone decide whether a subclass's props fit its parent's.
	 */
	class Mark<Props> {
		get [Symbol.species](): (Attachment & Holding<Props>) | Attachment;
	}
}

/** `Omit` and its like keep the mark, and on an element a symbol's value must pass for an attachment. */
type Attachment = (element: unknown) => void;

/** As a parameter, so that where a mixin's mark and its base's are intersected, both are inferred. */
type Holding<Props> = { props: (props: Props) => void };

/** No class fits `Record<string, unknown>`, but an interface does if a namespace shares its name. */
export interface SvelteOriginMark<Props = unknown> extends hidden.Mark<Props> {}
export declare namespace SvelteOriginMark {
	const unused: never;
}

declare class NamedMark<Props> {
	get ' schema'(): Holding<Props> | object;
}

/** The mark of the first release with classes. A subclass of a class that has it needs it too. */
export interface EarlierMark<Props = unknown> extends NamedMark<Props> {}
export declare namespace EarlierMark {
	const unused: never;
}

/** A schema as the releases before that declare it. */
export interface EarlierSchema<Props> {
	readonly __props: Props;
}

/** Any kind of schema, by structure, which a library's copy of these types has too. */
export type AnySchema<Props = unknown> =
	hidden.Mark<Props> | NamedMark<Props> | EarlierSchema<Props>;

/** `EarlierMark` if the props of a class among `Parents` have it. */
export type InheritedMark<Parents, Props> = Parents extends
	(abstract new (...args: never) => { props: { ' schema': infer Found } })[] | object
	? unknown extends Found
		? unknown
		: EarlierMark<Props>
	: unknown;
