import { contains, isChain, isFunction, isPrimitive, nameOf } from '../ast.js';
import { parentOf, unwrap, type Call, type Node } from '../ast.js';
import { fail } from '../diagnostic.js';
import { errors } from '../errors.js';
import { isWritten } from './instance-uses.js';
import { runeOf } from './macros.js';
import type { Context, Creation, PropValue } from './model.js';
import type { Regions } from './regions.js';
import { declaratorOfBinding } from './scope.js';

export function analyseCreation(call: Call, regions: Regions, context: Context): Creation {
	const argument = call.arguments[1];
	const inner = argument && unwrap(argument);
	const literal = inner?.type === 'ObjectExpression' ? inner : undefined;
	const values = new Map<Node, PropValue>();
	let merged = !!argument && !literal;
	if (merged) values.set(argument!, classify(argument!, context));

	for (const property of literal?.properties ?? []) {
		if (property.type === 'SpreadElement') {
			values.set(property.argument, classify(property.argument, context));
			merged = true;
			continue;
		}
		merged ||= property.kind !== 'init' || nameOf(property) === undefined;
		const macro = context.macros.get(unwrap(property.value));
		if (macro?.name === 'bind') checkBindTarget(macro.call.arguments[0]!, context);
		values.set(
			property.value,
			macro?.name === 'bind'
				? { kind: 'bound', call: macro.call }
				: classify(property.value, context)
		);
	}
	return { call, literal, merged, values, owner: claim(call, regions) };
}

/** Notes on the definition around the call, if any, that it owns the new instance. */
function claim(call: Call, regions: Regions): Creation['owner'] {
	const place = regions.placeOf(call);
	if (!place) return;
	const { region, rebound, deferred } = place;
	region.usesThis = true;
	region.needsAlias ||= rebound;
	region.definition.createsLater ||= deferred || !['field', 'state'].includes(region.kind);
	// A parameter's default runs before the alias exists.
	const beforeAlias = rebound && region.fn && !contains(region.fn.body, call);
	return beforeAlias ? undefined : { aliased: rebound };
}

function checkBindTarget(target: Node, { scan }: Context): void {
	const node = unwrap(target);
	const kind = scan.bindingOf(node)?.kind;
	const assignable =
		node.type === 'MemberExpression'
			? parentOf(node)!.type !== 'ChainExpression' && !hasOnce(node)
			: node.type === 'Identifier' && !isPrimitive(node) && kind !== 'const' && kind !== 'import';
	if (!assignable) fail(scan.file, target, errors.invalid_bind_target());
}

function classify(expression: Node, context: Context): PropValue {
	const node = unwrap(expression);
	const isNull = node.type === 'Literal' && node.raw === 'null';
	if ((isPrimitive(node) && !isNull) || isFunction(node)) return { kind: 'bare' };
	if (isConstant(node, context)) return { kind: 'constant' };
	if (hasOnce(node, context.macros)) return { kind: 'constant' };
	if (isChain(node)) return { kind: 'live' };

	const operands = operandsOf(node);
	if (!operands) return { kind: 'cached' };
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
	// At a component's top level, markup can assign a variable and destructuring can be reactive.
	if (scan.file.kind !== 'module' && scan.isTopLevel(binding)) {
		return binding.kind === 'const' && declarator?.id === binding.id;
	}
	// Each turn of a loop has its own copy of the counter, which the update leaves alone.
	const loop = binding.scope.node;
	const update = loop?.type === 'ForStatement' ? loop.update : undefined;
	return binding.references.every(
		(each) => !isWritten(each, context) || (update && contains(update, each))
	);
}

/** Whether evaluating it has an effect that must happen once. Functions in it are not evaluated. */
export function hasOnce(node: Node, macros?: Context['macros']): boolean {
	if (isFunction(node)) return false;
	if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') return true;
	if (node.type === 'UnaryExpression' && node.operator === 'delete') return true;
	if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') return true;
	if (macros?.has(node)) return true;
	return Object.values(node)
		.flat()
		.some((child) => typeof child?.type === 'string' && hasOnce(child, macros));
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

export function checkBinds(creations: Creation[], { scan, macros }: Context): void {
	const values = creations.flatMap((creation) => [...creation.values.values()]);
	const valid = new Set(values.map((value) => value.kind === 'bound' && value.call));
	for (const { name, call } of macros.values()) {
		if (name === 'bind' && !valid.has(call)) fail(scan.file, call, errors.misplaced_bind());
	}
}
