// The parts that definitions, classes and plain objects have in common.
import type { MethodDefinition, Property, PropertyDefinition } from 'acorn';
import {
	ancestors,
	isClass,
	isFunction,
	literalText,
	parentOf,
	unwrap
} from '../../compiler/ast.js';
import type { FunctionNode, Node, NodeOf } from '../../compiler/ast.js';
import type { Analysis } from '../../compiler/index.js';

export type Member = Property | PropertyDefinition | MethodDefinition;

const definitionAt = (node: Node, { definitions }: Analysis) =>
	definitions.find(({ call }) => call === node);

/** The expression that names what a call gives an instance of, if it does give one. */
export function factoryOf(node: Node, { macros }: Analysis): Node | undefined {
	if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return;
	const macro = macros.get(node)?.name;
	if (!macro) return node.callee;
	return ['create', 'component', 'inject'].includes(macro) ? node.arguments[0] : undefined;
}

/** The `$origin` call or the class whose instance this `this` is. */
export function ownerOfThis(self: Node, { definitions }: Analysis): Node | undefined {
	const definition = definitions.find(({ mentions }) => mentions.some(({ node }) => node === self));
	if (definition) return definition.call;
	const boundary = ancestors(self).find(
		(node) =>
			node.type === 'PropertyDefinition' ||
			node.type === 'StaticBlock' ||
			(isFunction(node) && node.type !== 'ArrowFunctionExpression')
	);
	const member = boundary && isFunction(boundary) ? parentOf(boundary) : boundary;
	return member && 'static' in member && !member.static ? parentOf(parentOf(member)!) : undefined;
}

/** The `$origin` call or the class of a value that is `this`, or that is known only by its class. */
export function ownerOf(node: Node, analysis: Analysis): Node | undefined {
	if (node.type === 'ClassBody') return parentOf(node);
	return node.type === 'ThisExpression' ? ownerOfThis(node, analysis) : undefined;
}

export function parentsOf(owner: Node, analysis: Analysis): Node[] {
	if (isClass(owner)) return owner.superClass ? [owner.superClass] : [];
	return definitionAt(owner, analysis)?.parents ?? [];
}

/** The name of a member, with the `#` of a private one, unless only the run can tell. */
export function keyOf(node: Member | NodeOf<'MemberExpression'>): string | undefined {
	const key = node.type === 'MemberExpression' ? node.property : node.key;
	if (key.type === 'PrivateIdentifier') return `#${key.name}`;
	return !node.computed && key.type === 'Identifier' ? key.name : literalText(key);
}

/** The field, method or getter that an owner itself declares, or `props` for its schema. */
export function memberIn(
	owner: Node,
	name: string,
	analysis: Analysis
): Member | 'props' | undefined {
	const definition = definitionAt(owner, analysis);
	if (definition?.key === name) return 'props';
	const member = membersOf(definition?.literal ?? owner).findLast(
		(each) => keyOf(each) === name && !('kind' in each && each.kind === 'set')
	);
	const value = member?.value && unwrap(member.value);
	return value && analysis.macros.get(value)?.name === 'props' ? 'props' : member;
}

export const getterOf = (member: Member): FunctionNode | undefined =>
	'kind' in member && member.kind === 'get' ? (member.value as FunctionNode) : undefined;

function membersOf(owner: Node): Member[] {
	if (isClass(owner)) {
		const members = owner.body.body.filter(
			(each): each is Exclude<Member, Property> => 'key' in each && !each.static
		);
		return [...members, ...members.flatMap(parameterProperties)];
	}
	if (owner.type !== 'ObjectExpression') return [];
	// A spread may replace anything before it.
	const spread = owner.properties.findLastIndex(({ type }) => type === 'SpreadElement');
	return owner.properties.slice(spread + 1) as Property[];
}

/** The fields that `constructor(readonly name: Type)` declares. */
function parameterProperties({ value }: Member): Member[] {
	const parameters: Node[] = value && isFunction(value) ? value.params : [];
	return parameters.flatMap((each) => {
		const id = each.type === 'TSParameterProperty' && each.parameter;
		if (!id || id.type !== 'Identifier') return [];
		return {
			...each,
			type: 'PropertyDefinition',
			key: id,
			value: id,
			computed: false,
			static: false
		};
	});
}
