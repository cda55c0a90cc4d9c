// What a definition does with `this`: which props it writes, and which fields its deriveds read.
import type { MemberExpression, ObjectPattern } from 'acorn';
import {
	callOf,
	declaratorOf,
	isAssigned,
	isDeleted,
	memberOn,
	nameOf,
	userOf,
	wrapped
} from '../ast.js';
import type { Keyed, Node } from '../ast.js';
import { ANY_PROP } from '../format.js';
import type { Context, Definition } from './model.js';
import type { Regions } from './regions.js';
import { declaratorOfBinding, isReassigned, type Binding } from './scope.js';

export function analyseInstanceUses(regions: Regions, context: Context): void {
	const analysers = new Map<Definition, Analyser>();
	const variables = new Map<Node | undefined, Binding>();
	for (const binding of context.scan.references.values()) {
		if (declaratorOfBinding(binding)) variables.set(binding!.id, binding!);
	}

	for (const node of context.scan.keywords) {
		const place = node.type === 'ThisExpression' && regions.placeOf(node);
		if (!place || place.rebound) continue;
		const { region } = place;
		const { definition } = region;
		region.usesThis = true;
		if (region.kind === 'field' || region.kind === 'state') {
			definition.firstEagerRead = Math.min(definition.firstEagerRead, node.start);
		}
		if (!analysers.has(definition)) {
			analysers.set(definition, new Analyser(definition, variables, context));
		}
		const analyser = analysers.get(definition)!;
		if (region.kind === 'derived' || region.kind === 'derived getter') analyser.inDerived(node);
		analyser.instance(node);
	}
	for (const analyser of analysers.values()) analyser.finish();
}

/** Whether the variable or member is assigned here, or is bound so that it can be. */
export function isWritten(node: Node, { macros }: Context): boolean {
	return isAssigned(node) || macros.get(userOf(node)!)?.name === 'bind';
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

class Analyser {
	#members: Set<string | undefined>;
	#declared: Set<string | undefined>;
	#readByDerived = new Set<string | undefined>();
	#writtenByDerived = new Set<string | undefined>();

	constructor(
		readonly definition: Definition,
		readonly variables: Map<Node | undefined, Binding>,
		readonly context: Context
	) {
		this.#members = new Set(definition.members.map((member) => member.name));
		this.#declared = new Set(definition.schema?.entries.map((entry) => entry.name));
	}

	inDerived(self: Node): void {
		const member = memberOn(self);
		if (!member) return;
		(isAssigned(member) ? this.#writtenByDerived : this.#readByDerived).add(nameOf(member));
	}

	finish(): void {
		for (const { kind, name } of this.definition.members) {
			if (kind !== 'field' || name === undefined || this.#writtenByDerived.has(name)) continue;
			if (this.#readByDerived.has(name)) this.definition.reactiveFields.add(name);
		}
	}

	/** `self` is `this`, or a variable that holds it. */
	instance(self: Node): void {
		const member = memberOn(self);
		const id = declaratorOf(self)?.id;
		const alias = id && this.variables.get(id);
		if (alias && !isReassigned(alias)) {
			for (const each of alias.references) this.instance(each);
			return;
		}
		this.definition.leaks ||= mayReadAttachments(self);
		if (member && nameOf(member) === 'super') this.#super(self, member);
		else if (member) this.#member(self, member);
		else if (id?.type === 'ObjectPattern') this.#pattern(self, id);
	}

	#isProps(name: string | undefined): boolean {
		if (name === undefined) return false;
		return name === this.definition.key || (name === 'props' && !this.#members.has(name));
	}

	/** An inherited member, which could be the name that a parent gave its props. */
	#mayBeProps(name: string | undefined): name is string {
		const inherits = this.definition.parents.length > 0;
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
			if (this.#isProps(name)) this.#escape(property);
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
			for (const member of supers) this.definition.uses.push({ kind: 'skipped super', member });
			return this.#member(self, next);
		}
		const call = next && callOf(next);
		const direct =
			call &&
			![...supers, next, call].some((node) => node?.optional) &&
			supers.every((member) => wrapped(member) === member);
		this.definition.uses.push({ kind: 'super', supers, method: direct ? next : undefined });
	}

	#props(props: MemberExpression): void {
		const member = memberOn(props);
		if (!member) return isOnlyRead(props) ? undefined : this.#escape(props);

		const name = nameOf(member);
		const write = isWritten(member, this.context);
		if (name === undefined) return write ? this.#escape(props) : undefined;
		if (write) this.definition.writes.add(name);

		if (isDeleted(member)) return;
		if (this.#hasSlot(name)) this.definition.uses.push({ kind: 'prop', props, member, write });
		else if (write) this.definition.uses.push({ kind: 'props', node: props });
	}

	#hasSlot(name: string): boolean {
		const { schema, parents } = this.definition;
		const closed = schema && !schema.parents.length && !parents.length;
		return this.#declared.has(name) || (!closed && !(name in {}));
	}

	#escape(node: MemberExpression | Keyed): void {
		this.definition.writes.add(ANY_PROP);
		this.definition.uses.push({ kind: 'props', node });
	}

	#through(self: Node, node: MemberExpression | Keyed, name: string): void {
		this.definition.writes.add(`.${name}`);
		this.definition.uses.push({ kind: 'props', node, inherited: { self, name } });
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
