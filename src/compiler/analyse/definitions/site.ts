// A class, a definition or a schema in a function is made again each time that the function runs.
import { ancestors, declaratorOf, isFunction, rootOf, type Call, type Node } from '../../ast.js';
import type { Scan } from '../names/scan.js';
import { isReassigned } from '../names/scope.js';
import type { Reuse } from './model.js';

/** With no arguments to tell them apart, what the runs give counts as one. */
export function siteOf(node: Node): Reuse['site'] {
	const functions = ancestors(node).filter(isFunction);
	if (!functions.length) return;
	return functions.some(({ params }) => params.length) ? 'several' : 'one';
}

/** The name of the function around a macro call, if that takes arguments and the name reaches the call. */
export function makerOf(call: Call, scan: Scan): string | undefined {
	const fn = ancestors(call).find(isFunction);
	if (!fn?.params.length) return;
	const id = fn.type === 'FunctionDeclaration' ? fn.id : declaratorOf(fn)?.id;
	if (id?.type !== 'Identifier') return;
	const binding = scan.lookupAt(macroName(call), id.name);
	return binding?.id === id && !isReassigned(binding) ? id.name : undefined;
}

function macroName(node: Node): Node {
	const root = rootOf(node);
	return root.type === 'CallExpression' ? macroName(root.callee) : root;
}
