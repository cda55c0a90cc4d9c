import type { Node } from '../ast.js';
import type { Emitter } from './emitter.js';

export const aliasName = (emitter: Emitter): string => emitter.name('self');

/**
 * Gives the instance a name in a region, for the code in it that has its own `this`.
 * Returns the text to put around the region's expression.
 */
export function alias(node: Node, emitter: Emitter): [string, string] {
	const region = emitter.analysis.regions.byNode.get(node);
	if (!region?.needsAlias) return ['', ''];
	const name = aliasName(emitter);
	if (!region.fn || region.fn.type === 'ArrowFunctionExpression') {
		return [`((${name}) => (`, '))(this)'];
	}
	emitter.editor.insert(region.fn.body.start + 1, ` const ${name} = this;`);
	return ['', ''];
}
