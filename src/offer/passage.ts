// Generated code that quotes the author's, and remembers what each quotation needs and where it is from.
import type { Range } from '../compiler/ast.js';

export interface Piece {
	text: string;
	/** The stretch of the component that it repeats. */
	copies?: Range;
	/** The names that it refers to. One that it also declares does no harm. */
	names?: string[];
	/** Set if it is the string by which a module is imported. */
	specifier?: string;
	/** An error in it is the author's to mend, at this place in the component. */
	blames?: Range;
}

export type Passage = Piece[];

/** A plain string is our own code, which needs nothing of the author's. */
export type Part = Passage | string;

export const join = (parts: Part[], separator = ''): Passage =>
	parts.flatMap((part, at) => [
		...(at > 0 && separator ? [{ text: separator }] : []),
		...(typeof part === 'string' ? [{ text: part }] : part)
	]);

/** `join`, as the tag of a template. */
export const spell = (texts: TemplateStringsArray, ...parts: Part[]): Passage =>
	join(texts.flatMap((text, at) => [text, parts[at] ?? '']).filter(({ length }) => length > 0));

/** Our own mention of a name that the component's scope must have. */
export const mention = (name: string): Passage => [{ text: name, names: [name] }];

export const namesIn = (passage: Passage): string[] => passage.flatMap(({ names = [] }) => names);

/** With `respell`, each import is as that has it. */
export const textOf = (passage: Passage, respell?: (specifier: string) => string): string =>
	passage
		.map(({ text, specifier }) =>
			respell && specifier !== undefined ? JSON.stringify(respell(specifier)) : text
		)
		.join('');
