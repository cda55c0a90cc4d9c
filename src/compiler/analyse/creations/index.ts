// What each `$origin.create` call passes.
import type { ObjectExpression } from 'acorn';
import {
	ancestors,
	isFunction,
	isPrimitive,
	nameOf,
	parentOf,
	unwrap,
	type Call,
	type Node
} from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { macrosNamed, type Context } from '../names/macros.js';
import { findAwaited } from './awaited.js';
import { classify, hasOnce, type PropValue } from './prop-values.js';

export interface Creation {
	call: Call;
	literal: ObjectExpression | undefined;
	/** It has spreads, accessors or computed keys, or is no literal. */
	merged: boolean;
	/** A declaration in a block or a snippet makes it, which may run long after the component's script. */
	inBlock: boolean;
	/** By the node of the value or of the spread's argument. */
	values: Map<Node, PropValue>;
}

export function analyseCreations(context: Context, legacyReads?: Set<Node>): Creation[] {
	const calls = macrosNamed(context, 'create');
	const awaitedBy = calls.length ? findAwaited(context.scan) : () => [];
	function valueOf(expression: Node): PropValue {
		const value = classify(expression, context, legacyReads);
		const isComputed = value.kind === 'cached' || value.kind === 'formula';
		const inputs = isComputed ? awaitedBy(expression) : [];
		return inputs.length ? { kind: 'awaiting', inputs } : value;
	}
	const creations = calls.map(({ call }) => analyseCreation(call, context, valueOf));
	checkBinds(creations, context);
	return creations;
}

function analyseCreation(
	call: Call,
	context: Context,
	valueOf: (node: Node) => PropValue
): Creation {
	const argument = call.arguments[1];
	const inner = argument && unwrap(argument);
	const literal = inner?.type === 'ObjectExpression' ? inner : undefined;
	const values = new Map<Node, PropValue>();
	let merged = !!argument && !literal;
	if (merged) values.set(argument!, valueOf(argument!));

	for (const property of literal?.properties ?? []) {
		if (property.type === 'SpreadElement') {
			values.set(property.argument, valueOf(property.argument));
			merged = true;
			continue;
		}
		merged ||= property.kind !== 'init' || nameOf(property) === undefined;
		const macro = context.macros.get(unwrap(property.value));
		if (macro?.name === 'bind') checkBindTarget(macro.call.arguments[0]!, context);
		values.set(
			property.value,
			macro?.name === 'bind' ? { kind: 'bound', call: macro.call } : valueOf(property.value)
		);
	}
	return { call, literal, merged, inBlock: isInBlock(call), values };
}

/** Any other expression in the markup runs in a derived or an effect, which the runtime can tell. */
function isInBlock(call: Call): boolean {
	const path = ancestors(call);
	const fragments = path.filter(({ type }) => type === 'Fragment');
	const isDeclared = path.some(({ type }) => type === 'DeclarationTag') && !path.some(isFunction);
	return isDeclared && fragments.length > 1;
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

function checkBinds(creations: Creation[], { scan, macros }: Context): void {
	const values = creations.flatMap((creation) => [...creation.values.values()]);
	const valid = new Set(values.map((value) => value.kind === 'bound' && value.call));
	for (const { name, call } of macros.values()) {
		if (name === 'bind' && !valid.has(call)) fail(scan.file, call, errors.misplaced_bind());
	}
}
