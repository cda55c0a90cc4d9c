import { parse } from 'svelte/compiler';
import type { Node, NodeOf, Range } from '../ast.js';
import { fail, type SourceFile } from '../diagnostic.js';
import { errors } from '../errors.js';

/** The component with these ranges turned to spaces, so that every position stays. */
export function blank(source: string, ranges: Range[]): string {
	let result = '';
	for (const { start, end } of ranges) {
		result += source.slice(result.length, start) + ' '.repeat(end - start);
	}
	return (result + source.slice(result.length)).replace(/^\uFEFF/, ' ');
}

const MACRO_CALL = /\$(?:origin|attrs)(?:\s*\.\s*\w+)?\s*[(<]/;

/** Whether it looks as if an expression calls a macro. */
const mayCallMacro = (markup: string): boolean =>
	markup.includes('{') && MACRO_CALL.test(markup.slice(markup.indexOf('{')));

export interface Markup {
	fragment: Node;
	/** The attributes of `<svelte:options>`. */
	options: NodeOf<'Attribute'>[];
}

/** Markup that Svelte rejects may be meant for a later preprocessor, so that alone is no error. */
export function parseMarkup(file: SourceFile & { sections: Range[] }): Markup | undefined {
	const markup = blank(file.source, file.sections);
	try {
		const { fragment, options } = parse(markup, { modern: true });
		return { fragment, options: options?.attributes ?? [] } as unknown as Markup;
	} catch (error) {
		if (!mayCallMacro(markup)) return;
		if (error instanceof RangeError) fail(file, 0, errors.nesting_too_deep());
		const { message, position } = error as { message: string; position?: [number, number] };
		fail(file, position?.[0] ?? 0, errors.syntax_error(message.split('\n')[0]!));
	}
}
