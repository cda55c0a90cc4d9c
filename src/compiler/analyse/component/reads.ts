import { ancestors, inMarkup, isFunction, parentOf, type Node } from '../../ast.js';
import type { Context } from '../names/macros.js';
import { runeOf } from '../names/runes.js';

/** Whether a use of a top-level variable may run just once. Svelte warns if that variable is state. */
export function isReadOnce(id: Node, { scan, macros }: Context): boolean {
	const path = ancestors(id);
	const defers = (node: Node) =>
		isFunction(node) ||
		macros.get(node)?.name === 'origin' ||
		macros.get(node)?.name === 'props' ||
		node === scan.module.node ||
		(node.type === 'CallExpression' && runeOf(node, scan) === '$derived');
	if (parentOf(id)!.type === 'ExportSpecifier' || path.some(defers)) return false;
	// Markup follows what it reads, except in a declaration such as `{const total = count}`.
	return !inMarkup(id) || path.some(({ type }) => type === 'DeclarationTag');
}
