// Which schemas are the `props` field of a class, and the near misses that would compile in silence.
import type { PropertyDefinition } from 'acorn';
import { literalText, nameOf, parentOf, unwrap, userOf } from '../../ast.js';
import type { ClassMember, ClassNode, Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import type { Context } from '../names/macros.js';
import { runeOf } from '../names/runes.js';
import type { Schema } from './model.js';
import type { ThisOwners } from './this-binding.js';

/** In any other place, a schema stands alone. */
export function propsFieldOf(
	{ call }: Schema,
	owners: ThisOwners,
	{ scan }: Context
): PropertyDefinition | undefined {
	const user = userOf(call)!;
	if (user.type === 'AssignmentExpression' && isOwnProps(user.left) && owners.classAt(user)) {
		fail(scan.file, user, errors.props_not_public());
	}
	if (isLowered(user)) fail(scan.file, call, errors.lowered_fields());
	const rune = runeOf(user, scan);
	const holder = rune ? userOf(user)! : user;
	if (holder.type !== 'PropertyDefinition' || holder.static) return;
	const accessibility = (holder as { accessibility?: string | null }).accessibility ?? 'public';
	const isPrivateName = holder.key.type === 'PrivateIdentifier' && holder.key.name === 'props';
	if (!isPrivateName && nameOf(holder) !== 'props') return;
	if (isPrivateName || accessibility !== 'public')
		fail(scan.file, holder, errors.props_not_public());
	if (rune) fail(scan.file, user, errors.props_in_rune(rune));
	return holder;
}

/** TypeScript defines a field with a descriptor, and other compilers with a helper of their own. */
function isLowered(user: Node): boolean {
	const inDescriptor = user.type === 'Property' && nameOf(user) === 'value';
	const call = inDescriptor ? userOf(parentOf(user)!) : user;
	if (call?.type !== 'CallExpression' || call.arguments.length !== 3) return false;
	const [target, key] = call.arguments as [Node, Node];
	return unwrap(target).type === 'ThisExpression' && literalText(key) === 'props';
}

export function isOwnProps(expression: Node): boolean {
	const node = unwrap(expression);
	if (node.type !== 'MemberExpression') return false;
	return unwrap(node.object).type === 'ThisExpression' && nameOf(node) === 'props';
}

/** The members named `props` that an instance has at run time. */
export const membersNamedProps = ({ body }: ClassNode): ClassMember[] =>
	body.body.filter((member): member is ClassMember => {
		if (member.type !== 'PropertyDefinition' && member.type !== 'MethodDefinition') return false;
		const { declare, abstract } = member as { declare?: boolean; abstract?: boolean };
		return !member.static && !declare && !abstract && nameOf(member) === 'props';
	});
