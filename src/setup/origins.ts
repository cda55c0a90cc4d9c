// Which origins a macro's argument stands for, and whether another file can name them.
import { nameOf, type Node } from '../compiler/ast.js';
import type { Outline } from './outline.js';

/**
 * The origins that an expression chooses between. TypeScript would give a conditional the type of
 * just one branch if that covers the other, as a parent class does, and so lose the other's props.
 */
export function choicesOf(node: Node, outline: Outline, seen = new Set<Node>()): Node[] {
	if (seen.has(node) || isCast(node, outline)) return [node];
	const path = new Set(seen).add(node);
	const within = (inner: Node) => choicesOf(inner, outline, path);
	if (node.type === 'ParenthesizedExpression') return within(node.expression);
	if (node.type === 'ConditionalExpression') {
		return [node.consequent, node.alternate].flatMap(within);
	}
	const value = node.type === 'Identifier' ? outline.constants.get(node.name) : undefined;
	const choices = value ? within(value) : [];
	return choices.length > 1 ? choices : [node];
}

/** For `Name` or `Name.member`, if any file can import that name: the way to it from its module. */
export function importOf(
	node: Node,
	outline: Outline
): { from: string; path: string[] } | undefined {
	if (isCast(node, outline)) return;
	if (node.type === 'Identifier') {
		const { from, name } = outline.imports.get(node.name) ?? {};
		return from && name ? { from, path: name === '*' ? [] : [name] } : undefined;
	}
	if (node.type !== 'MemberExpression') return;
	const [object, name] = [importOf(node.object, outline), nameOf(node)];
	return object && name ? { from: object.from, path: [...object.path, name] } : undefined;
}

/** In JavaScript, a comment may give an expression another type. */
const isCast = (node: Node, { code }: Outline): boolean =>
	code.commentBefore(node.start) !== undefined;
