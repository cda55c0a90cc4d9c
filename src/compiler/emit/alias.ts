import { runeOf } from '../analyse/names/runes.js';
import { isFunction, unwrap, type Node } from '../ast.js';
import type { Emitter } from './emitter.js';

/** How a `create` or `$props.id()` call in a definition refers to the instance. */
export const selfAt = (call: Node, emitter: Emitter): string =>
	emitter.analysis.instanceCalls.get(call)!.aliased ? emitter.name('self') : 'this';

/**
 * Gives the instance a name in a member, a default or init, for the code in it that has its own
 * `this`. Returns the text to put around its expression.
 */
export function alias(node: Node, emitter: Emitter, isDefault = false): [string, string] {
	if (!emitter.analysis.usingInstance.get(node)?.aliased) return ['', ''];
	const name = emitter.name('self');
	const fn = unwrap(node);
	if (isDefault || !isFunction(fn) || fn.type === 'ArrowFunctionExpression') {
		return [`((${name}) => (`, '))(this)'];
	}
	// Svelte takes `$inspect.trace()` only as the first statement.
	const [first] = fn.body.body;
	const traces =
		first?.type === 'ExpressionStatement' &&
		runeOf(first.expression, emitter.analysis.scan) === '$inspect.trace';
	if (traces) emitter.editor.insert(first.end, `; const ${name} = this;`);
	else emitter.editor.insert(fn.body.start + 1, ` const ${name} = this;`);
	return ['', ''];
}
