// Turning names and pieces of source into code.
import { walk } from 'zimmerframe';
import { unwrap, type Keyed, type Node, type Range } from '../ast.js';
import { matchAt } from '../parse/expression-end.js';
import { parseCode } from '../parse/javascript.js';

const escapeCharacter = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string literal that is safe inside a `<script>` and stays on one line. */
export const quote = (text: string): string =>
	JSON.stringify(text).replace(/[<\u2028\u2029]/g, escapeCharacter);

export const list = (names: Iterable<string>): string => `[${[...names].map(quote).join(', ')}]`;

/** Svelte reserves `$$` for itself, but only in keys that have no quotes. */
const PLAIN_NAME = /^(?!\$\$)[A-Za-z_$][\w$]*$/;

/** A key for a pattern, an accessor or a class. */
export const key = (name: string): string => (PLAIN_NAME.test(name) ? name : quote(name));

/** A key for an object literal, where `__proto__: value` would set the prototype. */
export const dataKey = (name: string): string =>
	name === '__proto__' ? "['__proto__']" : key(name);

export const access = (name: string): string =>
	PLAIN_NAME.test(name) ? `.${name}` : `[${quote(name)}]`;

export const object = (entries: string[]): string =>
	entries.length ? `{ ${entries.join(', ')} }` : '{}';

/** The parentheses that an expression needs as an argument or as an arrow's body. */
export function guard(node: Node, source: string): [string, string] {
	const needed = source[node.start] === '{' || unwrap(node).type === 'SequenceExpression';
	return needed ? ['(', ')'] : ['', ''];
}

const TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\//y;

/** The index of the first `char` from `index` on that is not in a comment. */
export function find(source: string, index: number, char: string): number {
	while (source[index] !== char) index += matchAt(TRIVIA, source, index)?.length ?? 1;
	return index;
}

export function commaAfter(source: string, { end }: Range): number | undefined {
	let index = end;
	for (let gap; (gap = matchAt(TRIVIA, source, index));) index += gap.length;
	return source[index] === ',' ? index : undefined;
}

/** A property's key, with the brackets of a computed one. */
export function keyRange(source: string, property: Keyed): Range {
	if (!property.computed) return property.key;
	return { start: find(source, property.start, '['), end: find(source, property.key.end, ']') + 1 };
}

/** An expression or a pattern on one line, so that a copy of it moves no other line. */
export function oneLine(code: string, as: 'expression' | 'pattern', typescript: boolean): string {
	if (!/[\r\n]/.test(code)) return code;
	const [open, close] =
		as === 'pattern'
			? ['async function* f() { let ', ' = 0 }']
			: ['async function* f() { (', ') }'];
	const text = open + code + close;
	const chars = text.split('');
	const semicolons = new Set<number>();
	const program = parseCode(text, typescript, {
		checkPrivateFields: false,
		allowSuperOutsideMethod: true,
		onComment: (_block, _text, start, end) =>
			chars.fill('', start, end - 1).fill(' ', end - 1, end),
		onInsertedSemicolon: (index) => semicolons.add(index)
	});

	walk<Node, null>(program, null, {
		_(node, { next }) {
			if (node.type !== 'TemplateElement' && node.type !== 'Literal') return void next();
			const raw = text.slice(node.start, node.end);
			chars.fill('', node.start, node.end);
			// A backslash before a line break removes it; any other break is part of the value.
			const flat = raw.replace(/\\(?:\r\n|[^])|\r\n?|\n/g, (match) =>
				match[0] !== '\\' ? '\\n' : /[\r\n]/.test(match) ? '' : match
			);
			if (flat) chars[node.start] = flat;
		}
	});
	for (const index of semicolons) chars[index - 1] += ';';
	return chars
		.slice(open.length, -close.length)
		.join('')
		.replace(/[\r\n][\r\n\t]*/g, ' ');
}
