// The methods of arrays, sets and maps.
import { nameOf, unwrap, userOf, wrapped } from '../ast.js';
import type { FunctionNode, Node, NodeOf } from '../ast.js';

const names = (list: string) => new Set<string | undefined>(list.split(' '));

export const GIVES_ITEM = names('at find findLast get pop shift');
export const KEEPS_ITEMS = names('filter reverse slice sort toReversed toSorted values');
const VISITS_ITEMS = names('every filter find findIndex findLast flatMap forEach map some');
const REORDERS = names('clear delete pop reverse shift sort');

/** For each method that adds items, how many arguments come before them. */
const INSERTS = new Map<string | undefined, number>(
	Object.entries({ push: 0, unshift: 0, add: 0, set: 1, splice: 2 })
);

const COLLECTIONS = names('Map Set SvelteMap SvelteSet');

export const isEmptyCollection = ({ callee, arguments: args }: NodeOf<'NewExpression'>): boolean =>
	!args.length && callee.type === 'Identifier' && COLLECTIONS.has(callee.name);

/** The parts of `object.name(...args)`. */
export function methodCall(node: Node | undefined) {
	const callee = node?.type === 'CallExpression' && unwrap(node.callee);
	if (!callee || callee.type !== 'MemberExpression') return;
	return { object: callee.object, name: nameOf(callee), args: node.arguments as Node[] };
}

/** The collection whose items a function is called with, at once. */
export function listOfCallback(callback: FunctionNode): Node | undefined {
	const method = methodCall(userOf(callback));
	const visits = VISITS_ITEMS.has(method?.name) && method!.args[0] === wrapped(callback);
	return visits ? method!.object : undefined;
}

/** The items that a call adds to its collection. */
export function insertedBy(call: Node | undefined): Node[] {
	const method = methodCall(call);
	const skipped = INSERTS.get(method?.name);
	return skipped === undefined ? [] : method!.args.slice(skipped);
}

export const isInsertion = (node: Node | undefined): boolean => INSERTS.has(methodCall(node)?.name);

/** The collection that a call changes. */
export function listChangedBy(call: Node): Node | undefined {
	const method = methodCall(call);
	return isInsertion(call) || REORDERS.has(method?.name) ? method!.object : undefined;
}
