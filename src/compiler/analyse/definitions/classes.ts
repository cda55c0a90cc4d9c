// Ordinary classes that have a `props` field.
import type { PropertyDefinition } from 'acorn';
import {
	ancestors,
	isClass,
	isDeleted,
	memberOn,
	nameOf,
	parentOf,
	unwrap,
	userOf
} from '../../ast.js';
import type { ClassNode, Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { groupBy } from '../../group-by.js';
import { isWritten, type Context } from '../names/macros.js';
import { runeOf } from '../names/runes.js';
import type { InstanceUse, PropsClass, Schema } from './model.js';
import { defaultsOf } from './schema.js';
import { defaultAround, findIdCalls, hasOwnThis } from './this-binding.js';

type Declared = NonNullable<PropsClass['declared']>;

export function findClasses(schemas: Schema[], context: Context): PropsClass[] {
	const { scan } = context;
	if (!scan.classes.length) return [];
	const declarations = new Map<Node | undefined, Declared>();
	for (const schema of schemas) {
		const field = propsFieldOf(schema, context);
		if (!field) continue;
		const node = classOf(field);
		if (declarations.has(node)) fail(scan.file, field, errors.duplicate_member('props'));
		declarations.set(node, { field, schema });
	}

	const idsIn = groupBy(findIdCalls(context), instanceAt);
	const keywordsIn = groupBy(scan.keywords, instanceAt);
	return scan.classes.flatMap((node) => {
		const declared = declarations.get(node);
		const ids = idsIn.get(node) ?? [];
		if (!declared)
			return ids.length && node.superClass ? { node, declared, ids, uses: [], reading: [] } : [];
		const keywords = keywordsIn.get(node) ?? [];
		const uses = findReads(declared, keywords, context);
		return { node, declared, ids, uses, reading: findReading(declared.schema, keywords, context) };
	});
}

const classOf = (member: Node) => ancestors(member).find(isClass)!;

/** The class whose instance `this` would be at this node. */
function instanceAt(node: Node): ClassNode | undefined {
	const boundary = ancestors(node).find((each) => hasOwnThis(each, node));
	const isMethod = boundary && parentOf(boundary)!.type === 'MethodDefinition';
	const member = isMethod ? parentOf(boundary) : boundary;
	const isMember = member?.type === 'MethodDefinition' || member?.type === 'PropertyDefinition';
	return isMember && !member.static ? classOf(member) : undefined;
}

/** Such a field may run before there are props. It must then fail, where a slot would read as missing. */
const isInFieldAbove = (node: Node, field: PropertyDefinition): boolean =>
	node.end < field.start &&
	ancestors(node).some(
		(each) => each.type === 'PropertyDefinition' && parentOf(each) === parentOf(field)
	);

/** In any other place, a schema stands alone. */
function propsFieldOf({ call }: Schema, { scan }: Context): PropertyDefinition | undefined {
	const user = userOf(call)!;
	if (user.type === 'AssignmentExpression' && isOwnProps(user.left) && instanceAt(user)) {
		fail(scan.file, user, errors.props_not_public());
	}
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

function isOwnProps(expression: Node): boolean {
	const node = unwrap(expression);
	if (node.type !== 'MemberExpression') return false;
	return unwrap(node.object).type === 'ThisExpression' && nameOf(node) === 'props';
}

/** A write goes through the `props` object, since a subclass may have made that prop read-only. */
function findReads({ field, schema }: Declared, keywords: Node[], context: Context): InstanceUse[] {
	const bindable = new Map(schema.entries.map((entry) => [entry.name, !!entry.bindable]));
	return keywords.flatMap((keyword) => {
		const props = memberOn(keyword);
		const member = props && isOwnProps(props) ? memberOn(props) : undefined;
		const name = member && nameOf(member);
		if (!props || !member || name === undefined) return [];
		const write = isWritten(member, context);
		if (write && bindable.get(name) === false) {
			fail(context.scan.file, member, errors.readonly_class_prop(name));
		}
		const isPlain = !write && !isDeleted(member) && !props.optional && !member.optional;
		const hasSlot = bindable.has(name) || !(name in Object.prototype);
		const isDirect = isPlain && hasSlot && !isInFieldAbove(keyword, field);
		return isDirect ? { kind: 'prop', props, member, write } : [];
	});
}

function findReading(schema: Schema, keywords: Node[], { scan }: Context): Node[] {
	const defaults = new Set(defaultsOf([schema]));
	return keywords.flatMap((keyword) => {
		const value = defaultAround(keyword, defaults);
		if (value && keyword.type === 'Super') fail(scan.file, keyword, errors.super_in_default());
		return value && keyword.type === 'ThisExpression' ? value : [];
	});
}
