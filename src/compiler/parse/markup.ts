import { parse } from 'svelte/compiler';
import type { Node, Range } from '../ast.js';
import { fail, type SourceFile } from '../diagnostic.js';
import { errors } from '../errors.js';
import { findSections } from './sections.js';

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

/** Markup that Svelte rejects may be meant for a later preprocessor, so that alone is no error. */
export function parseMarkup(file: SourceFile): Node | undefined {
	const markup = blank(file.source, findSections(file.source));
	try {
		return parse(markup, { modern: true }).fragment as unknown as Node;
	} catch (error) {
		if (!mayCallMacro(markup)) return;
		if (error instanceof RangeError) fail(file, 0, errors.nesting_too_deep());
		const { message, position } = error as { message: string; position?: [number, number] };
		fail(file, position?.[0] ?? 0, errors.syntax_error(message.split('\n')[0]!));
	}
}
