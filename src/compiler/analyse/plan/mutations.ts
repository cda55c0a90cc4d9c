// Svelte tells a bound store of a mutation, and warns of one that a component should not make, only
// if it is written on the `$props()` variable.
import type { MemberExpression } from 'acorn';
import {
	ancestors,
	inMarkup,
	isFunction,
	membersOn,
	nameOf,
	rootOf,
	userOf,
	wrapped,
	type Node,
	type NodeOf
} from '../../ast.js';
import type { LiveDeclaration } from '../component/live-declarations.js';
import type { Scan } from '../names/scan.js';
import type { PlannedProp } from './props.js';

export interface Mutation {
	prop: string;
	/** The members that lead from the prop to what is assigned. */
	path: MemberExpression[];
	by: NodeOf<'AssignmentExpression' | 'UpdateExpression' | 'BindDirective'>;
}

/** These take no pair of functions. */
export const PLAIN_BINDINGS = new Set(['group', 'this']);

/** The mutation, if there is one, of the prop that this expression reads. */
export function mutationOf(prop: string, read: Node): Mutation[] {
	const path = membersOn(read);
	const target = path.at(-1);
	const by = target && userOf(target);
	const assigns =
		(by?.type === 'AssignmentExpression' && by.left === wrapped(target!)) ||
		by?.type === 'UpdateExpression' ||
		(by?.type === 'BindDirective' && !PLAIN_BINDINGS.has(by.name));
	const isPublic = path.every(({ property }) => property.type !== 'PrivateIdentifier');
	return assigns && isPublic ? [{ prop, path, by: by as Mutation['by'] }] : [];
}

/** The mutations through `const { address } = instance.props`. */
export function mutationsThrough({ declarator }: LiveDeclaration, scan: Scan): Mutation[] {
	const properties = declarator.id.type === 'ObjectPattern' ? declarator.id.properties : [];
	return properties.flatMap((property) => {
		const prop = property.type === 'Property' ? nameOf(property) : undefined;
		if (prop === undefined || property.type !== 'Property') return [];
		const references = scan.declared.get(property.value)?.references ?? [];
		return references.flatMap((id) => mutationOf(prop, id));
	});
}

export function canUseVariable(
	{ path, by }: Mutation,
	planned: PlannedProp | undefined,
	scan: Scan
): boolean {
	// Svelte warns of any use of the variable at the top level.
	if (!planned || !(inMarkup(by) || ancestors(by).some(isFunction))) return false;
	if (!planned.own || planned.redirected) return true;
	return scan.lookupAt(rootOf(path[0]!), planned.own.local)?.scope === scan.instance;
}
