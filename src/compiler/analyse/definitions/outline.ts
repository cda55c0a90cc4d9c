// Takes an `$origin` call apart, and tells the kind of each member.
import type { Property } from 'acorn';
import { ancestors, isChain, isFunction, nameOf, unwrap } from '../../ast.js';
import type { Call, FunctionNode, Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { failOnArguments, type Context, type Macro } from '../names/macros.js';
import { isDerivedRune, isStateRune, runeOf } from '../names/runes.js';
import type { Member, MemberKind, Outline, Schema } from './model.js';
import { checkDerived, readParents } from './schema.js';

const RESERVED = new Set(['constructor', '__proto__', 'super', '$attachments']);

export function outlineOf(macro: Macro, schemas: Map<Node, Schema>, context: Context): Outline {
	const { scan } = context;
	const { call } = macro;
	const args: Node[] = [...call.arguments];
	const hasParents =
		args.length === 3 ||
		unwrap(args[0]!).type === 'ArrayExpression' ||
		(unwrap(args[0]!).type !== 'ObjectExpression' &&
			args[1] !== undefined &&
			unwrap(args[1]).type === 'ObjectExpression');
	const parentList = hasParents ? args.shift() : undefined;
	const parents = parentList ? readParents(parentList, '$origin', context) : [];
	const [body, init] = args;
	if (!body) return failOnArguments(scan, macro);

	const literal = unwrap(body);
	if (literal.type !== 'ObjectExpression') fail(scan.file, body, errors.definition_not_literal());
	if (init && !isFunction(unwrap(init))) fail(scan.file, init, errors.init_not_inline());

	const members = literal.properties.map((property) => {
		if (property.type === 'SpreadElement') fail(scan.file, property, errors.spread_in_definition());
		return analyseMember(property, context);
	});
	checkNames(members, context);

	const [holder, extra] = members.filter((member) => member.kind === 'schema');
	if (extra) fail(scan.file, extra.property, errors.duplicate_schema());
	const schema = holder && schemas.get(unwrap(holder.property.value));
	const name = nameFor(call);
	return { call, name, parentList, parents, literal, members, init, schema, key: holder?.name };
}

function analyseMember(property: Property, context: Context): Member {
	const name = nameOf(property);
	const getter = property.kind === 'get' ? (property.value as FunctionNode) : undefined;
	const returned = (getter && context.scan.returns.get(getter)) ?? [];
	const derivedCalls = returned.flatMap((value) => (value ? findDerived(value, context) : []));
	const kind = derivedCalls.length ? 'derived getter' : kindOf(property, name, context);
	return { kind, property, name, derivedCalls };
}

function kindOf(property: Property, name: string | undefined, context: Context): MemberKind {
	if (property.kind !== 'init') return 'accessor';
	if (property.method) return 'method';
	const value = unwrap(property.value);
	if (isFunction(value)) return 'function';

	const rune = runeOf(value, context.scan);
	if (isStateRune(rune)) return 'state';
	if (isDerivedRune(rune)) return 'derived';

	const macro = context.macros.get(value);
	if (macro) return macro.name === 'props' && name !== undefined ? 'schema' : 'field';
	const named = isChain(value.type === 'CallExpression' ? value.callee : value);
	return name === 'props' && named && !rune ? 'schema' : 'field';
}

/** The derived runes among the values that a returned expression can have. */
function findDerived(expression: Node, context: Context): Call[] {
	const node = unwrap(expression);
	const within = (...parts: Node[]) => parts.flatMap((part) => findDerived(part, context));
	if (node.type === 'ConditionalExpression') return within(node.consequent, node.alternate);
	if (node.type === 'LogicalExpression') return within(node.left, node.right);
	if (node.type === 'SequenceExpression') return within(node.expressions.at(-1)!);
	if (node.type !== 'CallExpression' || !isDerivedRune(runeOf(node, context.scan))) return [];
	checkDerived(node, context);
	return [node];
}

function checkNames(members: Member[], { scan }: Context): void {
	const seen = new Set<string>();
	for (const { name, property } of members) {
		if (name === undefined) continue;
		if (RESERVED.has(name)) fail(scan.file, property, errors.reserved_member(name));
		// A getter and a setter may share a name; anything else takes both halves.
		for (const half of property.kind === 'init' ? ['get', 'set'] : [property.kind]) {
			if (seen.has(`${half} ${name}`)) fail(scan.file, property, errors.duplicate_member(name));
			seen.add(`${half} ${name}`);
		}
	}
}

/** The name that debuggers should show: that of the nearest variable or function. */
function nameFor(call: Call): string | undefined {
	for (const node of ancestors(call)) {
		if (node.type !== 'VariableDeclarator' && node.type !== 'FunctionDeclaration') continue;
		if (node.id?.type === 'Identifier') return node.id.name;
	}
}

export const isMethod = ({ kind }: Member): boolean => kind === 'method' || kind === 'function';

/** A member named `props` that is a plain object, in a definition that has no schema. */
export const lookalikeSchema = ({ members, key }: Outline): Member | undefined =>
	members.find(
		({ kind, name, property }) =>
			key === undefined &&
			kind === 'field' &&
			name === 'props' &&
			unwrap(property.value).type === 'ObjectExpression'
	);
