// The members of definitions and of classes, in one form.
import type { MethodDefinition, Property, PropertyDefinition } from 'acorn';
import { isClass, nameOf, type FunctionNode, type Node, type NodeOf } from '../ast.js';
import type { Analysis } from '../index.js';

export type Member = Property | PropertyDefinition | MethodDefinition;

/** The `$origin` call or the class whose instance this `this` is. */
export function ownerOfThis(self: Node, { owners }: Analysis): Node | undefined {
	const place = owners.placeOf(self);
	return place && !place.rebound ? place.region.outline.call : owners.classAt(self);
}

/** The name of a member, with the `#` of a private one, unless only the run can tell. */
export function keyOf(node: Member | NodeOf<'MemberExpression'>): string | undefined {
	const key = node.type === 'MemberExpression' ? node.property : node.key;
	return key.type === 'PrivateIdentifier' ? `#${key.name}` : nameOf(node);
}

/** The field, method or getter that an `$origin` call or a class itself declares. */
export function memberIn(owner: Node, name: string, { definitions }: Analysis): Member | undefined {
	const members: Member[] = isClass(owner)
		? owner.body.body.flatMap((each) => ('key' in each && !each.static ? each : []))
		: (definitions.find(({ call }) => call === owner)?.members.map((each) => each.property) ?? []);
	const all = [...members, ...members.flatMap(parameterProperties)];
	return all.findLast((each) => keyOf(each) === name && !('kind' in each && each.kind === 'set'));
}

export const isGetter = (member: Member): boolean => 'kind' in member && member.kind === 'get';

/** What a field starts as, or what a getter returns. */
export function firstValuesOf(member: Member, { scan }: Analysis): Node[] {
	const values = isGetter(member)
		? scan.returns.get(member.value as FunctionNode)!
		: [member.value];
	return values.filter((value) => !!value);
}

/** The fields that `constructor(readonly name: Type)` declares. */
function parameterProperties(member: Member): Member[] {
	const parameters: Node[] = member.type === 'MethodDefinition' ? member.value.params : [];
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
