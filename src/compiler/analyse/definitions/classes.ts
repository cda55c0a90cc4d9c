// Ordinary classes that have a `props` field.
import type { PropertyDefinition } from 'acorn';
import { ancestors, callOf, contains, declaratorOf, isClass, isDeleted } from '../../ast.js';
import { memberOn, nameOf, parentOf, type ClassNode, type Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { groupBy } from '../../group-by.js';
import { isWritten, type Context } from '../names/macros.js';
import { isCalled } from './instance-uses.js';
import type { InstanceUse, PropsClass, Schema } from './model.js';
import { isOwnProps, membersNamedProps, propsFieldOf } from './props-field.js';
import { defaultsOf } from './schema.js';
import { findIdCalls, type ThisOwners } from './this-binding.js';
import { findWrites } from './writes.js';

type Declared = NonNullable<PropsClass['declared']>;

export function findClasses(schemas: Schema[], owners: ThisOwners, context: Context): PropsClass[] {
	const { scan } = context;
	const declarations = new Map<Node, Declared>();
	for (const schema of schemas) {
		const field = propsFieldOf(schema, owners, context);
		if (!field) continue;
		const node = ancestors(field).find(isClass)!;
		const other = membersNamedProps(node).findLast((member) => member !== field);
		if (other) fail(scan.file, other, errors.second_props_member());
		declarations.set(node, { field, schema });
	}
	if (!scan.classes.length) return [];

	const idsIn = groupBy(findIdCalls(context), (call) => owners.classAt(call));
	const keywordsIn = groupBy(scan.keywords, (keyword) => owners.classAt(keyword));
	const othersIn = groupBy(findPropsHolders(context), (id) => ancestors(id).find(isClass));
	return scan.classes.flatMap((node): PropsClass | [] => {
		const declared = declarations.get(node);
		const ids = idsIn.get(node) ?? [];
		const beforeSuper = findBeforeSuper(node, keywordsIn.get(node) ?? []);
		if (!declared && !(ids.length && node.superClass) && !beforeSuper.length) return [];
		const keywords = (declared && keywordsIn.get(node)) ?? [];
		const selves = keywords.filter(({ type }) => type === 'ThisExpression');
		return {
			node,
			declared,
			ids,
			uses: selves.flatMap((self) => directUse(self, declared!, context)),
			writes: new Set([
				...findWrites(selves, context),
				...(declared ? writesToOthers(othersIn.get(node) ?? [], declared, context) : [])
			]),
			beforeSuper,
			reading: declared ? findReading(declared.schema, keywords, owners, context) : []
		};
	});
}

/** The variables from which `props` is taken. */
const findPropsHolders = ({ scan }: Context): Node[] =>
	[...scan.references.keys()].filter((id) => {
		const member = memberOn(id);
		return member && nameOf(member) === 'props';
	});

/** In `child.props.open = false`, the variable may well hold another instance of the same class. */
function writesToOthers(variables: Node[], { schema }: Declared, context: Context): string[] {
	const own = schema.entries.map(({ name }) => name);
	return [...findWrites(variables, context)].filter((name) => own.includes(name));
}

/** Such a field may run before there are props. It must then fail, as it would by hand. */
const isInFieldAbove = (node: Node, field: PropertyDefinition): boolean =>
	node.end < field.start &&
	ancestors(node).some(
		(each) => each.type === 'PropertyDefinition' && parentOf(each) === parentOf(field)
	);

/** `this.props.name`, if it can skip the `props` object, which is slow to build. */
function directUse(self: Node, { field, schema }: Declared, context: Context): InstanceUse[] {
	const props = memberOn(self);
	const member = props && isOwnProps(props) ? memberOn(props) : undefined;
	const name = member && nameOf(member);
	if (!props || !member || name === undefined) return [];
	const isPlain = !isDeleted(member) && !isCalled(member) && !props.optional && !member.optional;
	const hasSlot = !(name in Object.prototype) || schema.entries.some((each) => each.name === name);
	if (!isPlain || !hasSlot || isInFieldAbove(self, field)) return [];
	return [{ kind: 'prop', props, member, write: isWritten(member, context) }];
}

function findBeforeSuper({ body }: ClassNode, keywords: Node[]): Node[] {
	const call = keywords.flatMap((each) => (each.type === 'Super' && callOf(each)) || []).at(-1);
	const constructor = call && body.body.find((member) => contains(member, call));
	if (constructor?.type !== 'MethodDefinition') return [];
	const early = { start: constructor.value.body.start, end: call!.end };
	return keywords.filter(
		(each) => each.type === 'ThisExpression' && contains(early, each) && givesOnlyProps(each)
	);
}

function givesOnlyProps(self: Node): boolean {
	const pattern = declaratorOf(self)?.id;
	const taken = pattern?.type === 'ObjectPattern' ? pattern.properties : [memberOn(self)];
	return taken.every((each) => each && each.type !== 'RestElement' && nameOf(each) === 'props');
}

function findReading(
	schema: Schema,
	keywords: Node[],
	owners: ThisOwners,
	{ scan }: Context
): Node[] {
	const defaults = new Set(defaultsOf([schema]));
	return keywords.flatMap((keyword) => {
		const value = owners.defaultAt(keyword, defaults);
		if (value && keyword.type === 'Super') fail(scan.file, keyword, errors.super_in_default());
		return value && keyword.type === 'ThisExpression' ? value : [];
	});
}
