// Finds the definitions whose class can be built once, however often their wrapper is called.
import { ancestors, contains, isChain, isFunction, parentOf, type Node } from '../ast.js';
import { RUNES } from './macros.js';
import type { Context, Definition } from './model.js';
import type { Regions } from './regions.js';
import { isReassigned, type Binding } from './scope.js';

export function analyseEvaluation(
	definitions: Definition[],
	regions: Regions,
	{ scan }: Context
): void {
	const repeated = new Map<Node, Definition>();
	for (const definition of definitions) {
		const path = ancestors(definition.call);
		const functions = path.filter(isFunction);
		const inInstance = path.at(-1) === scan.instance.node;
		if (!functions.length && !inInstance) continue;
		repeated.set(definition.call, definition);
		const stableKeys = definition.members.every(
			({ name, property }) => name !== undefined || isChain(property.key)
		);
		definition.evaluation = 'cacheable';
		if (!stableKeys) giveUp(definition);
	}
	if (!repeated.size) return;

	/** Calls `depends` for each definition around the node, with whether it is part of the header. */
	function around(node: Node, depends: (call: Node, inHeader: boolean) => boolean): void {
		let inRegion = false;
		for (let each: Node | undefined = node; each; each = parentOf(each)) {
			inRegion ||= regions.byNode.has(each);
			const definition = repeated.get(each);
			if (definition?.evaluation === 'cacheable' && depends(each, !inRegion)) giveUp(definition);
		}
	}

	const isShared = (binding: Binding) => binding.scope === scan.module || binding.kind === 'import';
	for (const [id, binding] of scan.references) {
		if (!binding) {
			if (id.name === 'arguments') around(id, (_, inHeader) => inHeader);
			else if (isStoreName(id.name)) around(id, () => true);
		} else if (!isShared(binding)) {
			around(id, (call) => !binding.id || !contains(call, binding.id));
		} else if (binding.kind !== 'const') {
			around(id, (_, inHeader) => inHeader && isReassigned(binding));
		}
	}
	for (const keyword of scan.keywords) around(keyword, (_, inHeader) => inHeader);
}

const isStoreName = (name: string): boolean =>
	name[0] === '$' && name !== '$origin' && name !== '$attrs' && !RUNES.has(name);

function giveUp(definition: Definition): void {
	const functions = ancestors(definition.call).filter(isFunction);
	if (!functions.length) definition.evaluation = 'once';
	else
		definition.evaluation = functions.some((fn) => fn.params.length) ? 'parameterised' : 'generic';
}
