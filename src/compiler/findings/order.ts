// What runs after what, in one run of a function.
import { ancestors, contains, isFunction, userOf, type Node } from '../ast.js';
import type { Analysis } from '../index.js';
import { listOfCallback, methodCall } from './collections.js';

const LOOPS = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;

/** A callback that runs for each item, before the call that takes it returns. */
const isLoopCallback = (node: Node): boolean =>
	isFunction(node) && (!!listOfCallback(node) || methodCall(userOf(node))?.name === 'from');

export const isLoop = (node: Node): boolean => LOOPS.test(node.type) || isLoopCallback(node);

/** The function that runs a node as one of its own steps. Fields and defaults have none. */
export function runnerOf(node: Node, { macros }: Analysis): Node | undefined {
	let callback: Node | undefined;
	for (const each of ancestors(node)) {
		const macro = macros.get(each)?.name;
		if (each.type === 'ClassBody' || macro === 'origin' || macro === 'props') break;
		if (isLoopCallback(each)) callback = each;
		else if (isFunction(each)) return each;
	}
	return callback;
}

/** Whether `later` can end after `first` has, with no turn of a loop in between. */
export function canFollow(first: Node, later: Node): boolean {
	if (contains(later, first)) return true;
	if (later.start < first.end) return false;
	const path = [first, ...ancestors(first)];
	const common = path.findIndex((node) => contains(node, later));
	const fork = path[common]!;
	const isChoice = fork.type === 'IfStatement' || fork.type === 'ConditionalExpression';
	if (isChoice && path[common - 1] !== fork.test) return false;
	if (fork.type === 'TryStatement') return !!fork.finalizer && contains(fork.finalizer, later);
	return !leaves(path.slice(0, common));
}

/** Whether another turn of the loop can follow the node. */
export function canRepeat(node: Node, loop: Node): boolean {
	const path = [node, ...ancestors(node)];
	return !leaves(path.slice(0, path.indexOf(loop)), loop);
}

/** Whether control jumps past what follows the last of these nodes, once it has been in the first. */
function leaves(path: Node[], turning?: Node): boolean {
	return path.some((node, index) => {
		const jump = isJump(node) ? node : lastStatementOf(node);
		if (!jump || !isJump(jump)) return false;
		const target = targetOf(jump);
		const staysInside = !!target && path.includes(target, index);
		const turns = target === turning && jump.type !== 'BreakStatement';
		return !staysInside && !(turning && turns);
	});
}

const isJump = ({ type }: Node): boolean => /^(?:Return|Throw|Break|Continue)Statement$/.test(type);

function lastStatementOf(node: Node): Node | undefined {
	if (node.type === 'BlockStatement') return node.body.at(-1);
	return node.type === 'SwitchCase' ? node.consequent.at(-1) : undefined;
}

/** The function, loop or switch whose end a jump goes to. */
function targetOf(jump: Node): Node | undefined {
	if (jump.type === 'ThrowStatement' || ('label' in jump && jump.label)) return;
	return ancestors(jump).find((node) => {
		if (jump.type === 'ReturnStatement') return isFunction(node);
		return (
			LOOPS.test(node.type) || (jump.type === 'BreakStatement' && node.type === 'SwitchStatement')
		);
	});
}
