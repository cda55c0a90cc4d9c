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
	/** It is inside a function, and so does not run when a field is initialised. */
	deferred: boolean;
}

const isDerived = ({ kind }: Region | Member): boolean =>
	kind === 'derived' || kind === 'derived getter';

const isGetter = ({ property }: Member): boolean => property.kind === 'get';

const namesOf = (accesses: Access[]) => new Set(accesses.map(({ member }) => nameOf(member)));

export function findReactiveFields(
	{ members }: Outline,
	mentions: Mention[],
	scan: Scan
): Set<Member> {
	const fields = members.filter(({ kind, name }) => kind === 'field' && name !== undefined);
	const deriveds = members.filter(isDerived);
	if (!fields.length || !deriveds.length) return new Set();

	const accesses = mentions.flatMap(({ kind, node, region, deferred }) =>
		(kind === 'this' ? usesOfValue(node, scan) : []).flatMap((self) => {
			const member = memberOn(self);
			return member ? { member, region, deferred } : [];
		})
	);
	const inDeriveds = accesses.filter(({ region }) => isDerived(region));
	const runBy = (start: Member[]) => [...inDeriveds, ...follow(start, members, accesses, scan)];

	const read = namesOf(runBy(deriveds));
	// Svelte forbids a write to state while a derived or the markup reads.
	const assigned = namesOf(
		runBy([...deriveds, ...members.filter(isGetter)]).filter(({ member }) => isAssigned(member))
	);
	return new Set(fields.filter(({ name }) => read.has(name) && !assigned.has(name)));
}

/** The accesses that happen while one of `start` runs, in it or in the members that it runs. */
function follow(start: Member[], members: Member[], accesses: Access[], scan: Scan): Access[] {
	const byMember = groupBy(accesses, ({ region }) => region.member);
	const byName = groupBy(members, ({ name }) => name);
	const found: Access[] = [];
	const running = new Set(start);
	// A set's iterator also visits what is added on the way.
	for (const each of running) {
		for (const access of byMember.get(each) ?? []) {
			const { member, region, deferred } = access;
			if (!(deferred || isDerived(region)) || !runsAtOnce(member, region, scan)) continue;
			found.push(access);
			for (const target of byName.get(nameOf(member)) ?? []) {
				if (runs(member, target, scan)) running.add(target);
			}
		}
	}
	return found;
}

/** Whether `this.name` runs the code of that member. */
function runs(member: MemberExpression, target: Member, scan: Scan): boolean {
	if (isAssigned(member)) return target.property.kind === 'set';
	if (target.property.kind !== 'init') return isGetter(target);
	return usesOfValue(member, scan).some(isInvoked);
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
	if (user?.type === 'TaggedTemplateExpression') return true;
	if (user?.type !== 'CallExpression') return false;
	return !!callOf(fn) || user.arguments.includes(wrapped(fn) as never);
}
