// How values go into arrays, sets, maps and records, and how they come out.
import { callOf, memberOn, nameOf, unwrap, userOf, wrapped } from '../../compiler/ast.js';
import type { FunctionNode, Node } from '../../compiler/ast.js';

const names = (list: string) => new Set<string | undefined>(list.split(' '));

const GIVES_ITEM = names('at find findLast get pop shift');
const KEEPS_ITEMS = names('filter reverse slice sort toReversed toSorted');
const VISITS_ITEMS = names('every filter find findIndex findLast flatMap forEach map some');
const COLLECTIONS = names('Map Set SvelteMap SvelteSet');
const REORDERS = names('clear delete pop reverse shift sort');

/** For each method that adds items, how many arguments come before them. */
const INSERTS = new Map<string | undefined, number>(
	Object.entries({ push: 0, unshift: 0, add: 0, set: 1, splice: 2 })
);

/** The parts of `object.name(...args)`. */
export function methodCall(node: Node | undefined) {
	const callee = node?.type === 'CallExpression' && unwrap(node.callee);
	if (!callee || callee.type !== 'MemberExpression') return;
	return { object: callee.object, name: nameOf(callee), args: node.arguments as Node[] };
}

/** The collection that a call takes an item from. */
export function listOfItem(call: Node): Node | undefined {
	const method = methodCall(call);
	return GIVES_ITEM.has(method?.name) ? method!.object : undefined;
}

/** The collection whose items a function is called with, at once. */
export function listOfCallback(callback: FunctionNode): Node | undefined {
	const method = methodCall(userOf(callback));
	const visits = VISITS_ITEMS.has(method?.name) && method!.args[0] === wrapped(callback);
	return visits ? method!.object : undefined;
}

export interface Contents {
	items?: Node[];
	/** Other collections, whose items it has. */
	lists?: Node[];
	/** The function that gives its items. */
	mapper?: Node;
}

/** What a collection starts with, if the expression plainly makes one. */
export function contentsOf(node: Node): Contents | undefined {
	if (node.type === 'ArrayExpression') {
		const elements = node.elements.filter((element) => !!element);
		return {
			items: elements.filter(({ type }) => type !== 'SpreadElement'),
			lists: elements.flatMap((each) => (each.type === 'SpreadElement' ? each.argument : []))
		};
	}
	if (node.type === 'ObjectExpression' && !node.properties.length) return {};
	if (node.type === 'NewExpression') {
		const isCollection = node.callee.type === 'Identifier' && COLLECTIONS.has(node.callee.name);
		return isCollection && !node.arguments.length ? {} : undefined;
	}
	const { object, name, args = [] } = methodCall(node) ?? {};
	if (name === 'values') return { lists: [args[0] ?? object!] };
	if (KEEPS_ITEMS.has(name)) return { lists: [object!] };
	const mapper = name === 'map' ? args[0] : name === 'from' ? args[1] : undefined;
	return mapper && { mapper };
}

/** What this use of a collection puts into it. */
export function insertedBy(list: Node): Node[] {
	const member = memberOn(list);
	if (!member) return [];
	const user = userOf(member);
	if (member.computed && user?.type === 'AssignmentExpression' && user.left === wrapped(member)) {
		return [user.right];
	}
	const skipped = INSERTS.get(nameOf(member));
	return skipped === undefined ? [] : (callOf(member)?.arguments.slice(skipped) ?? []);
}

export const isInsertion = (node: Node | undefined): boolean => INSERTS.has(methodCall(node)?.name);

/** The collection that a call changes. */
export function listChangedBy(call: Node): Node | undefined {
	const method = methodCall(call);
	return isInsertion(call) || REORDERS.has(method?.name) ? method!.object : undefined;
}
