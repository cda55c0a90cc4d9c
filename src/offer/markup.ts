// What a component's markup adds to its types.
import type { AST } from 'svelte/compiler';
import { annotationOf, type Node } from '../compiler/ast.js';
import { OriginError } from '../compiler/diagnostic.js';
import type { ParsedFile } from '../compiler/parse/index.js';
import { parseMarkup } from '../compiler/parse/markup.js';
import { Code } from './code.js';
import { join, type Passage } from './passage.js';

export interface MarkupOutline {
	/** The text of the `@component` comment. */
	documentation?: string;
	hasSlots: boolean;
	/** The snippets that the script can use, each with its head: `<Item>(item: Item)`. */
	snippets: { name: string; head: Passage }[];
}

/** Markup that does not parse adds nothing. It is being typed, or is for another preprocessor. */
export function markupOutlineOf(file: ParsedFile): MarkupOutline {
	const fragment = fragmentOf(file);
	const code = new Code(file.source, fragment ? [fragment as unknown as Node] : []);
	const nodes = code.nodes as AST.SvelteNode[];
	const comment = nodes
		.filter((node) => node.type === 'Comment')
		.findLast(({ data }) => data.includes('@component'));
	return {
		documentation: comment?.data.replace('@component', '').trim(),
		hasSlots: nodes.some(({ type }) => type === 'SlotElement'),
		snippets: (fragment?.nodes ?? [])
			.filter((node) => node.type === 'SnippetBlock')
			.map((snippet) => ({ name: snippet.expression.name, head: headOf(snippet, code) }))
	};
}

function fragmentOf(file: ParsedFile): AST.Fragment | undefined {
	try {
		return parseMarkup(file)?.fragment as AST.Fragment | undefined;
	} catch (error) {
		if (!(error instanceof OriginError)) throw error;
	}
}

function headOf({ typeParams, parameters }: AST.SnippetBlock, code: Code): Passage {
	const list = (parameters as Node[]).flatMap((node) => [
		code.passage({ start: node.start, end: annotationOf(node)?.end ?? node.end }),
		', '
	]);
	return join([typeParams ? `<${typeParams}>(` : '(', ...list, ')']);
}
