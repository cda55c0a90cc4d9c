// What a definition does with its props and with `this.super`.
import type { MemberExpression, ObjectPattern } from 'acorn';
import { callOf, declaratorOf, isAssigned, isDeleted, memberOn, nameOf } from '../../ast.js';
import { userOf, wrapped, type Keyed, type Node } from '../../ast.js';
import { ANY_PROP } from '../../format.js';
import { isWritten, type Context } from '../names/macros.js';
import type { Scan } from '../names/scan.js';
import { isReassigned } from '../names/scope.js';
import type { InstanceUse, InstanceUses, Mention, Outline } from './model.js';

export function findInstanceUses(
	outline: Outline,
	mentions: Mention[],
	context: Context
): InstanceUses {
	const finder = new UseFinder(outline, context);
	const selves = mentions.flatMap(({ kind, node }) =>
		kind === 'this' ? usesOfValue(node, context.scan) : []
	);
	for (const self of selves) finder.visit(self);
	return { uses: finder.uses, writes: finder.writes, leaks: selves.some(mayReadAttachments) };
}

/** The expression itself or, if it only goes into a variable that keeps it, that variable's uses. */
export const usesOfValue = (node: Node, scan: Scan): Node[] =>
	usesOfVariable(declaratorOf(node)?.id, scan) ?? [node];

export function usesOfVariable(id: Node | undefined, scan: Scan): Node[] | undefined {
	const alias = scan.declared.get(id);
	if (!alias?.declaration || isReassigned(alias)) return;
	return alias.references.flatMap((reference) => usesOfValue(reference, scan));
}

/** A member that is called gets its object as `this`, so that object must be the real one. */
export function isCalled(member: Node): boolean {
	const user = userOf(member);
	return (
		!!callOf(member) || (user?.type === 'TaggedTemplateExpression' && user.tag === wrapped(member))
	);
}

/** False only if this use of an instance plainly takes other members than `$attachments`. */
export function mayReadAttachments(instance: Node): boolean {
	const member = memberOn(instance);
	if (member && nameOf(member) === 'super') return mayReadAttachments(member);
	const pattern = declaratorOf(instance)?.id;
	const taken = pattern?.type === 'ObjectPattern' ? pattern.properties : [member];
	return taken.some((each) => {
		const name = each && each.type !== 'RestElement' ? nameOf(each) : undefined;
		return name === undefined || name === '$attachments' || name === 'super';
	});
}

class UseFinder {
	readonly uses: InstanceUse[] = [];
	readonly writes = new Set<string>();
	#members: Set<string | undefined>;
	#declared: Set<string | undefined>;

	constructor(
		readonly outline: Outline,
		readonly context: Context
	) {
		this.#members = new Set(outline.members.map((member) => member.name));
		this.#declared = new Set(outline.schema?.entries.map((entry) => entry.name));
	}

	/** `self` is `this`, or a variable that holds it. */
	visit(self: Node): void {
		const member = memberOn(self);
		const pattern = declaratorOf(self)?.id;
		if (member && nameOf(member) === 'super') this.#super(self, member);
		else if (member) this.#member(self, member);
		else if (pattern?.type === 'ObjectPattern') this.#pattern(self, pattern);
	}

	#isProps(name: string | undefined): boolean {
		if (name === undefined) return false;
		return name === this.outline.key || (name === 'props' && !this.#members.has(name));
	}

	/** An inherited member, which could be the name that a parent gave its props. */
	#mayBeProps(name: string | undefined): name is string {
		const inherits = this.outline.parents.length > 0;
		return inherits && name !== undefined && name !== 'super' && !this.#members.has(name);
	}

	#member(self: Node, member: MemberExpression): void {
		const name = nameOf(member);
		if (this.#isProps(name)) this.#props(member);
		else if (this.#mayBeProps(name) && this.#mayWriteThrough(member))
			this.#through(self, member, name);
	}

	#pattern(self: Node, pattern: ObjectPattern): void {
		for (const property of pattern.properties) {
			if (property.type !== 'Property' || property.value.type === 'ObjectPattern') continue;
			const name = nameOf(property);
			if (this.#isProps(name))
				this.#escape(property, usesOfVariable(property.value, this.context.scan));
			else if (this.#mayBeProps(name)) this.#through(self, property, name);
		}
	}

	#super(self: Node, first: MemberExpression): void {
		const supers = [first];
		let next = memberOn(first);
		for (; next && nameOf(next) === 'super'; next = memberOn(next)) supers.push(next);

		const name = next && nameOf(next);
		const onward = next && memberOn(next);
		const writesThrough = onward && isWritten(onward, this.context) && this.#mayBeProps(name);
		if (next && (this.#isProps(name) || writesThrough)) {
			for (const member of supers) this.uses.push({ kind: 'skipped super', member });
			return this.#member(self, next);
		}
		const call = next && callOf(next);
		const direct =
			call &&
			![...supers, next, call].some((node) => node?.optional) &&
			supers.every((member) => wrapped(member) === member);
		this.uses.push({ kind: 'super', supers, method: direct ? next : undefined });
	}

	#props(props: MemberExpression): void {
		const member = memberOn(props);
		if (!member)
			return isOnlyRead(props)
				? undefined
				: this.#escape(props, usesOfValue(props, this.context.scan));

		const name = nameOf(member);
		const write = isWritten(member, this.context);
		if (name === undefined) return write ? this.#escape(props) : undefined;
		if (write) this.writes.add(name);

		if (isDeleted(member)) return;
		if (this.#hasSlot(name) && !isCalled(member))
			this.uses.push({ kind: 'prop', props, member, write });
		else if (write || isCalled(member)) this.uses.push({ kind: 'props', node: props });
	}

	#hasSlot(name: string): boolean {
		const { schema, parents } = this.outline;
		const closed = schema && !schema.parents.length && !parents.length;
		return this.#declared.has(name) || (!closed && !(name in {}));
	}

	/** The props object is taken. `uses` are those of the variable that holds it, if they are known. */
	#escape(node: MemberExpression | Keyed, uses: Node[] = [node]): void {
		for (const use of uses) {
			const member = memberOn(use);
			if (member ? isWritten(member, this.context) : !isOnlyRead(use)) {
				this.writes.add((member && nameOf(member)) ?? ANY_PROP);
			}
		}
		this.uses.push({ kind: 'props', node });
	}

	#through(self: Node, node: MemberExpression | Keyed, name: string): void {
		this.writes.add(`.${name}`);
		this.uses.push({ kind: 'props', node, inherited: { self, name } });
	}

	#mayWriteThrough(node: MemberExpression): boolean {
		const member = memberOn(node);
		if (member) return isWritten(member, this.context);
		const user = userOf(node);
		if (user?.type === 'CallExpression') {
			return user.arguments[0] === wrapped(node) && !this.context.macros.has(user);
		}
		return declaratorOf(node)?.id.type === 'Identifier';
	}
}

/** Spreading and destructuring only read, and a direct assignment to `this.props` is no use of it. */
function isOnlyRead(props: Node): boolean {
	if (isAssigned(props) || declaratorOf(props)?.id.type === 'ObjectPattern') return true;
	const { type } = userOf(props)!;
	return type === 'SpreadElement' || type === 'ForInStatement' || type === 'BinaryExpression';
}
