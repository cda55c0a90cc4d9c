// In a component that awaits, a variable further down is `undefined` until its turn, and does not throw.
import { ancestors, isFunction, type Node } from '../../ast.js';
import { firstAwaitInScript } from '../names/awaits.js';
import type { Scan } from '../names/scan.js';
import { declaratorOfBinding, type Binding } from '../names/scope.js';

/** Gives the variables that an expression may read before they have their values. */
export function findAwaited(scan: Scan): (expression: Node) => string[] {
	const firstAwait = firstAwaitInScript(scan);
	if (!firstAwait) return () => [];

	const variables = [...scan.instance.bindings.values()];
	const declaredBy = new Map<Node | undefined, Binding[]>();
	for (const variable of variables) {
		const { declaration } = variable;
		declaredBy.set(declaration, [...(declaredBy.get(declaration) ?? []), variable]);
	}
	const late = variables.flatMap((variable) => {
		const end = filledAt(variable, scan);
		return end > firstAwait.start
			? { variable, end, readers: readersOf(variable, declaredBy) }
			: [];
	});

	return (expression) => {
		const runsInPlace = !ancestors(expression).some(isFunction);
		return late.flatMap(({ variable, end, readers }) => {
			const use = readers.get(expression);
			const isFilled = runsInPlace && end < expression.start;
			const canName = use && scan.lookupAt(use, variable.name) === variable;
			return canName && !isFilled ? variable.name : [];
		});
	};
}

function isAtTopLevel(node: Node, scan: Scan): boolean {
	const path = ancestors(node);
	return path.at(-1) === scan.instance.node && !path.some(isFunction);
}

/** Where the script last gives the variable a value as it runs down. */
function filledAt(variable: Binding, scan: Scan): number {
	const assignment = variable.assignments.findLast((id) => isAtTopLevel(id, scan));
	const statement = assignment && ancestors(assignment).at(-2);
	return (statement ?? declaratorOfBinding(variable)?.init)?.end ?? -1;
}

/** The nodes that read a variable, in place or through other declarations, each with a use inside it. */
function readersOf(variable: Binding, declaredBy: Map<Node | undefined, Binding[]>) {
	const readers = new Map<Node, Node>();
	const reached = new Set([variable]);
	for (const { references } of reached) {
		for (const use of references) {
			for (const node of ancestors(use)) {
				if (readers.has(node)) break;
				readers.set(node, use);
				for (const other of declaredBy.get(node) ?? []) reached.add(other);
			}
		}
	}
	return readers;
}
