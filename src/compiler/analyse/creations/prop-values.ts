// How a prop of `$origin.create` follows its expression.
import {
	contains,
	isChain,
	isFunction,
	isNode,
	isPrimitive,
	unwrap,
	type Call,
	type Node
} from '../../ast.js';
import { isWritten, type Context } from '../names/macros.js';
import { runeOf } from '../names/runes.js';
import { declaratorOfBinding, type Binding } from '../names/scope.js';

export type PropValue =
	| { kind: 'bare' | 'constant' | 'live' | 'cached' }
	/** With `inputs`, those variables never change. */
	| { kind: 'formula'; inputs?: string[] }
	/** It is cached once these variables, which an `await` comes before, have their values. */
	| { kind: 'awaiting'; inputs: string[] }
	| { kind: 'bound'; call: Call };

/** `legacyReads` are the expressions that read the state of a legacy component. */
export function classify(expression: Node, context: Context, legacyReads?: Set<Node>): PropValue {
	const node = unwrap(expression);
	const isNull = node.type === 'Literal' && node.raw === 'null';
	if ((isPrimitive(node) && !isNull) || isFunction(node)) return { kind: 'bare' };
	if (isConstant(node, context)) return { kind: 'constant' };
	if (hasOnce(node, context.macros)) return { kind: 'constant' };
	if (isChain(node)) return { kind: 'live' };

	const operands = operandsOf(node);
	// A legacy component has no derived to lend. Without one, `cached` keeps its first value.
	if (!operands) return { kind: legacyReads?.has(node) ? 'formula' : 'cached' };
	const names = operands.map((each) =>
		each.type === 'Identifier' && isConstant(each, context) ? each.name : undefined
	);
	const fixed = names.every((name) => name !== undefined);
	return { kind: 'formula', inputs: fixed ? [...new Set(names)] : undefined };
}

/** Whether evaluating it reads nothing that can change, so that its first value is its only one. */
function isConstant(expression: Node | null, context: Context): boolean {
	const node = expression && unwrap(expression);
	if (!node || node.type === 'Literal' || node.type === 'ThisExpression') return true;
	if (isPrimitive(node) || isFunction(node)) return true;
	if (node.type === 'ArrayExpression') return node.elements.every((e) => isConstant(e, context));
	if (node.type === 'ObjectExpression') {
		return node.properties.every(
			(each) => each.type === 'Property' && !each.computed && isConstant(each.value, context)
		);
	}
	return isFixedVariable(node, context);
}

function isFixedVariable(node: Node, context: Context): boolean {
	const { scan } = context;
	const binding = scan.bindingOf(node);
	const declarator = declaratorOfBinding(binding);
	if (!binding?.id || !['const', 'let', 'parameter'].includes(binding.kind)) return false;
	if ((declarator ?? binding.id).end > node.start) return false;
	if (declarator?.init && runeOf(declarator.init, scan)) return false;
	// At a component's top level, markup can assign a variable and destructuring and a merge are live.
	if (scan.file.kind !== 'module' && scan.isTopLevel(binding)) {
		const isMerge =
			declarator?.init && context.macros.get(unwrap(declarator.init))?.name === 'merge';
		return binding.kind === 'const' && declarator?.id === binding.id && !isMerge;
	}
	if (!neverWritten.has(binding)) neverWritten.set(binding, isNeverWritten(binding, context));
	return neverWritten.get(binding)!;
}

/** Many calls may pass one variable, and each answer takes all its uses. */
const neverWritten = new WeakMap<Binding, boolean>();

function isNeverWritten({ scope, references }: Binding, context: Context): boolean {
	// Each turn of a loop has its own copy of the counter, which the update leaves alone.
	const update = scope.node?.type === 'ForStatement' ? scope.node.update : undefined;
	return references.every((id) => !isWritten(id, context) || (update && contains(update, id)));
}

/** Whether evaluating it has an effect that must happen once. Functions in it are not evaluated. */
export function hasOnce(node: Node, macros?: Context['macros']): boolean {
	if (isFunction(node)) return false;
	if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') return true;
	if (node.type === 'UnaryExpression' && node.operator === 'delete') return true;
	if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') return true;
	const macro = macros?.get(node);
	if (macro && macro.name !== 'merge') return true;
	return Object.values(node)
		.flat()
		.some((child) => isNode(child) && hasOnce(child, macros));
}

/** The variables and members that it combines, if it does so with operators alone. */
function operandsOf(expression: Node): Node[] | undefined {
	const node = unwrap(expression);
	const within = (...parts: Node[]) => {
		const found = parts.map(operandsOf);
		return found.includes(undefined) ? undefined : (found.flat() as Node[]);
	};
	if (isPrimitive(node)) return [];
	if (isChain(node)) return [node];
	switch (node.type) {
		case 'UnaryExpression':
			return within(node.argument);
		case 'BinaryExpression':
		case 'LogicalExpression':
			return within(node.left, node.right);
		case 'ConditionalExpression':
			return within(node.test, node.consequent, node.alternate);
		case 'TemplateLiteral':
			return within(...node.expressions);
		case 'MemberExpression':
			return within(node.object, ...(node.computed ? [node.property] : [])) && [node];
	}
}
