// Which plain fields become `$state.raw`: those that a derived reads, unless reading may assign them.
import type { MemberExpression } from 'acorn';
import { ancestors, callOf, declaratorOf, isAssigned, isFunction } from '../../ast.js';
import { memberOn, nameOf, userOf, wrapped, type Node } from '../../ast.js';
import { groupBy } from '../../group-by.js';
import type { Scan } from '../names/scan.js';
import { usesOfValue } from './instance-uses.js';
import type { Member, Mention, Outline, Region } from './model.js';

/** `this.name`, in some member. */
interface Access {
	member: MemberExpression;
	region: Region;
}

const isDerived = ({ kind }: Region): boolean => kind === 'derived' || kind === 'derived getter';

export function findReactiveFields(outline: Outline, mentions: Mention[], scan: Scan): Set<Member> {
	const selves = mentions.filter(({ kind }) => kind === 'this');
	const read = new Set<string | undefined>();
	for (const { node, region } of selves) {
		const member = isDerived(region) && memberOn(node);
		if (member) read.add(nameOf(member));
	}
	const fields = outline.members.filter(
		({ kind, name }) => kind === 'field' && name !== undefined && read.has(name)
	);
	if (!fields.length) return new Set();

	const accesses = selves.flatMap(({ node, region }) =>
		usesOfValue(node, scan).flatMap((self) => {
			const member = memberOn(self);
			return member ? { member, region } : [];
		})
	);
	const assigned = assignedByReading(outline, accesses, scan);
	return new Set(fields.filter(({ name }) => !assigned.has(name)));
}

/** Svelte forbids a write to state while a derived or the markup reads. */
function assignedByReading({ members }: Outline, accesses: Access[], scan: Scan) {
	const byMember = groupBy(accesses, ({ region }) => region.member);
	const byName = groupBy(members, ({ name }) => name);
	const assigned = new Set<string | undefined>();
	const running = new Set(
		members.filter(({ kind, property }) => kind === 'derived' || property.kind === 'get')
	);
	// A set's iterator also visits what is added on the way.
	for (const each of running) {
		for (const { member, region } of byMember.get(each) ?? []) {
			const runs = runsAtOnce(member, region, scan);
			const assigns = isAssigned(member);
			if (assigns && (runs || isDerived(region))) assigned.add(nameOf(member));
			if (!runs || !(assigns || isInvoked(member))) continue;
			for (const target of byName.get(nameOf(member)) ?? []) {
				if (!assigns || target.property.kind === 'set') running.add(target);
			}
		}
	}
	return assigned;
}

/** False for code in a function that the member only hands out, such as an event handler. */
function runsAtOnce(node: Node, region: Region, scan: Scan): boolean {
	return ancestors(node)
		.filter((each) => isFunction(each) && each !== region.fn && each.start >= region.node.start)
		.every((fn) => {
			const name = fn.type === 'FunctionDeclaration' ? fn.id : declaratorOf(fn)?.id;
			return (scan.declared.get(name ?? undefined)?.references ?? [fn]).some(isInvoked);
		});
}

/** Whether a function is called here, or given to a call that may call it, as in `list.map(f)`. */
function isInvoked(fn: Node): boolean {
	const method = memberOn(fn);
	if (method) return ['call', 'apply'].includes(nameOf(method)!);
	const user = userOf(fn);
	if (user?.type !== 'CallExpression') return false;
	return !!callOf(fn) || user.arguments.includes(wrapped(fn) as never);
}
