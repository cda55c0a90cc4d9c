// Fields are initialised in order, so some code may need a member before its turn.
import type { MemberExpression } from 'acorn';
import { isAssigned, memberOn, nameOf, unwrap, type Call } from '../../ast.js';
import { groupBy } from '../../group-by.js';
import type { FieldOrder, Member, Mention, Outline } from './model.js';

const holdsData = (kind: string): boolean => kind === 'field' || kind === 'state';

export function findFieldOrder({ members, parents }: Outline, mentions: Mention[]): FieldOrder {
	const selves = mentions.filter(({ kind }) => kind === 'this');
	const firstEagerRead =
		selves.find(({ region }) => holdsData(region.kind))?.node.start ?? Infinity;
	const readEarly = new Set(members.filter(({ property }) => firstEagerRead < property.start));
	const firstReader = members.find(({ property }) => firstEagerRead < property.end);

	const inDefaults = selves.filter(({ region }) => region.kind === 'default');
	const readsInDefaults = inDefaults.flatMap(({ node, region, deferred }) => {
		const member = memberOn(node);
		const isLater = deferred && unwrap(region.node).type.endsWith('FunctionExpression');
		return member && !isAssigned(member) && !isLater ? member : [];
	});
	const readsByName = groupBy(readsInDefaults, nameOf);
	const neededByDefaults = new Map<Member, MemberExpression[]>();
	for (const member of members) {
		const reads = member.name !== undefined && readsByName.get(member.name);
		// A parent's field may read any prop, and comes before all of these.
		const mayComeLate = parents.length > 0 || readEarly.has(member);
		if (reads && mayComeLate && initialValueOf(member)) neededByDefaults.set(member, reads);
	}
	return { readEarly, firstReader, neededByDefaults };
}

/** The expression that gives a plain or `$state` field its first value. */
export function initialValueOf({ kind, property }: Member) {
	if (!holdsData(kind)) return;
	return kind === 'field' ? property.value : (unwrap(property.value) as Call).arguments[0];
}
