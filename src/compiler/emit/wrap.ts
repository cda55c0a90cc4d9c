import { memberOn, userOf, wrapped, type Node } from '../ast.js';
import type { Emitter } from './emitter.js';

/** Makes an expression an argument of a call, whose text before and after it are `open` and `close`. */
export function wrapInCall(node: Node, open: string, { editor }: Emitter, close = ')'): void {
	if (isConstructed(node)) editor.wrap(node, `(${open}`, `${close})`);
	else editor.wrap(node, open, close);
}

/** After `new`, the parentheses of an added call would be taken for the constructor's. */
function isConstructed(node: Node): boolean {
	const outer = memberOn(node);
	if (outer) return isConstructed(outer);
	const user = userOf(node);
	return user?.type === 'NewExpression' && user.callee === wrapped(node);
}
