// A quick way to the uses of one variable in markup. Svelte's parser costs a build as much as all our
// other work on a component, and most markup only reads the variable in plain tags.
import type { Program } from 'acorn';
import { ancestors, contains, userOf, type Node, type Range } from '../ast.js';
import { after, expressionEnd, matchAt } from './expression-end.js';
import type { ParsedFile } from './index.js';
import { parseCode } from './javascript.js';
import { blank } from './markup.js';
import { parseNatively } from './native.js';

const NEXT = /\{|<!--/g;
/** The tags in which nothing but an expression follows. A list ends where its item is named. */
const OPENER = /\{\s*(?:#if|:else\s+if|#key|@html|@render|@attach|#each)\s|\{(?!\s*[#:@/])/y;
const ITEM = /\sas\s/;
const BINDING = /\bbind:[^\s=]+\s*=\s*["']?$/;

interface Expression extends Range {
	isRendered: boolean;
}

const renderedIn = new WeakMap<Node, Range[]>();

/** Whether a call is that of a `{@render}` tag, be it from here or from Svelte's parser. */
export function isRenderCall(call: Node): boolean {
	const user = userOf(call)!;
	const tags = renderedIn.get(ancestors(call).at(-1)!);
	if (!tags) return (user.type as string) === 'RenderTag';
	return tags.some((tag) => contains(tag, call) && !contains(tag, user));
}

/**
 * The expressions that mention `name`, each as an array literal in its own place. Undefined if the
 * markup may do more with that name, such as declare or bind it, and so needs the real parser.
 */
export function parseExpressionsWith(name: string, file: ParsedFile): Program | undefined {
	const markup = blank(file.source, file.sections);
	const codeElements = markup.match(/<(?:script|style|template)\b/g)?.length ?? 0;
	if (file.hidesMarkup || codeElements > file.sections.length) return;
	const expressions = findExpressions(name, markup);
	if (!expressions) return;

	let code = '';
	for (const { start, end } of expressions) {
		// The brackets take the place of what is on either side. Without room for a semicolon, the
		// arrays read as an index, which mentions the same variables.
		const gap = ';'.padEnd(start - 1 - code.length).slice(0, start - 1 - code.length);
		code += `${gap}[${markup.slice(start, end)}]`;
	}
	try {
		const program = parseNatively(code, false, file.native) ?? parseCode(code, false);
		const rendered = expressions.filter(({ isRendered }) => isRendered);
		renderedIn.set(program, rendered);
		return program;
	} catch {
		// It has types, or is broken.
	}
}

function findExpressions(name: string, markup: string): Expression[] | undefined {
	const expressions: Expression[] = [];
	let index = 0;
	while (index < markup.length) {
		NEXT.lastIndex = index;
		const tagStart = NEXT.exec(markup)?.index ?? markup.length;
		const before = markup.slice(index, tagStart);
		// A directive may name the variable with no braces.
		if (before.includes(`:${name}`)) return;

		const isText = markup[tagStart] !== '{' || markup[tagStart + 1] === '/';
		const closer = markup[tagStart] === '{' ? '}' : '-->';
		index = isText ? after(markup, closer, tagStart) : expressionEnd(markup, tagStart + 1);
		if (!markup.slice(tagStart, index).includes(name)) continue;

		const opener = matchAt(OPENER, markup, tagStart);
		if (!opener || BINDING.test(before) || before.includes('let:')) return;
		const start = tagStart + opener.length;
		const inside = markup.slice(start, index - 1);
		const length = opener.includes('#each') ? inside.search(ITEM) : inside.length;
		if (length < 0 || inside.includes(name, length)) return;
		expressions.push({ start, end: start + length, isRendered: opener.includes('@render') });
	}
	return expressions;
}
