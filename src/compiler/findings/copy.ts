// The edit that gives a prop a copy of its value, in a `const` before the statement.
import { ancestors, contains, isFunction, nameOf, parentOf, type Node } from '../ast.js';
import type { Edit, Source } from './source.js';

/** Nodes that always evaluate their parts, and once. */
const PLAIN = new Set([
	...['Call', 'New', 'Member', 'Array', 'Object', 'Await', 'Unary', 'Parenthesized'].map(
		(name) => `${name}Expression`
	),
	...['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'AssignmentExpression'],
	...['Property', 'SpreadElement', 'VariableDeclarator']
]);
const STATEMENTS = new Set(['ExpressionStatement', 'ReturnStatement']);

/** Undefined where evaluating the value sooner could change the program. */
export function takeCopy(value: Node, spreads: boolean, source: Source): Edit | undefined {
	const path = ancestors(value);
	const around = path.find(({ type }) => !PLAIN.has(type))!;
	const isArrow = isFunction(around) && around.expression && contains(around.body, value);
	if (!isArrow && !isWholeStatement(around, value)) return;

	const parent = parentOf(value)!;
	const key = parent.type === 'Property' ? nameOf(parent) : undefined;
	const name = freeName(key, source);
	const text = source.textOf(value);
	const declaration = `const ${name} = ${spreads ? `{ ...${text} }` : text};`;

	const isShorthand = parent.type === 'Property' && parent.shorthand;
	const replaced = name === key ? parent : value;
	const use = isShorthand ? `${key}: ${name}` : name;
	const { start, end } = isArrow ? around.body : around;
	const code = source.file.source;
	const changed = code.slice(start, replaced.start) + use + code.slice(replaced.end, end);

	const indent = /^[\t ]*/.exec(code.slice(code.lastIndexOf('\n', start) + 1))![0];
	const newline = (code.includes('\r\n') ? '\r\n' : '\n') + indent;
	if (parentOf(around)!.type === 'BlockStatement' && !isArrow) {
		return { start, end, text: declaration + newline + changed };
	}
	const inner = newline + (indent.startsWith(' ') ? '  ' : '\t');
	const last = isArrow ? `return ${changed};` : changed;
	return { start, end, text: `{${inner}${declaration}${inner}${last}${newline}}` };
}

function isWholeStatement(node: Node, value: Node): boolean {
	if (node.type !== 'VariableDeclaration') return STATEMENTS.has(node.type);
	return parentOf(node)!.type === 'BlockStatement' && contains(node.declarations[0]!, value);
}

function freeName(key: string | undefined, { analysis: { scan } }: Source): string {
	if (key !== undefined && scan.isFree(key)) return key;
	const stem = key !== undefined && /^[a-z]\w*$/i.test(key) ? `${key}Copy` : 'copy';
	let name = stem;
	for (let count = 2; !scan.isFree(name); count++) name = stem + count;
	return name;
}
