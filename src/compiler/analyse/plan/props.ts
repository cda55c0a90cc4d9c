// How a component holds each of its props.
import type { Identifier } from 'acorn';
import { ancestors, inMarkup, isFunction, membersOn, parentOf, type Call } from '../../ast.js';
import type { NamedProp } from '../component/own-props.js';
import type { ComponentProps } from '../component/props-calls.js';
import { isReadOnce } from '../component/reads.js';
import { isWritten, type Context } from '../names/macros.js';
import { isMistakenForItem } from '../names/markup-scopes.js';
import { RUNES } from '../names/runes.js';
import type { Binding } from '../names/scope.js';
import type { Shapes } from './shape.js';

/** An `$origin.component` or `$origin.for` call whose origin declares the prop. */
export interface PropUser {
	call: Call;
	makesInstance: boolean;
	bindable: boolean;
	writes: boolean;
}

export interface PlannedProp {
	name: string;
	users: PropUser[];
	/** The author's own entry for it. */
	own: NamedProp | undefined;
	/** How the `$props()` variable is used. */
	access: 'read' | 'written' | 'bindable';
	/**
	 * Set if the author uses a variable for it that has no default, and so must be shown the origin's.
	 * It lists the uses that cannot go through a derived, since they write, or may run at any time.
	 */
	redirected: Identifier[] | undefined;
}

export function planProps(
	declared: ComponentProps,
	shapes: Shapes,
	isCustomElement: boolean,
	context: Context
): PlannedProp[] {
	return [...findUsers(declared, shapes)].map(([name, users]) => {
		const own = declared.own?.named.findLast((each) => each.name === name);
		const hasCell = users.some((user) => user.makesInstance || user.bindable);
		// A custom element puts the default into the variable itself.
		const lacksDefault = own && !own.hasDefault && hasCell && !isCustomElement;
		const variable = lacksDefault ? visibleVariable(own, context) : undefined;
		const redirected = variable?.references.filter((id) => needsCellItself(id, context));

		const bindable = own?.bindable || users.some((user) => user.bindable);
		const written =
			users.some((user) => user.writes || (isCustomElement && user.makesInstance)) ||
			redirected?.some((id) => isWritten(id, context));
		const access = bindable ? 'bindable' : written ? 'written' : 'read';
		return { name, users, own, access, redirected };
	});
}

/** For every prop that the component names or an origin declares, the calls that take it. */
function findUsers({ calls, own }: ComponentProps, shapes: Shapes): Map<string, PropUser[]> {
	const usersOf = new Map<string, PropUser[]>(own?.named.map(({ name }) => [name, []]));
	const withOrigin = calls.filter(({ tag }) => tag === undefined);
	const allAreShared = withOrigin.length > 1 || !!own?.whole;
	for (const { macro, call } of withOrigin) {
		const { props, written, mayWriteAny } = shapes.get(call.start)!;
		const makesInstance = macro === 'component';
		for (const { name, bindable } of props) {
			// A written variable misses a mutation in a store. So a write that only might happen is
			// left to the instance, unless other code must see it.
			const mayWrite = mayWriteAny && (allAreShared || usersOf.has(name));
			const writes = makesInstance && (written.includes(name) || mayWrite);
			usersOf.set(name, [...(usersOf.get(name) ?? []), { call, makesInstance, bindable, writes }]);
		}
	}
	return usersOf;
}

/** The author's variable, if it is used and all its uses are in sight. */
function visibleVariable({ local }: NamedProp, { scan }: Context): Binding | undefined {
	// Once a rune initialises it, `$state` would no longer be the value of a prop named `state`.
	if (RUNES.has(`$${local}`)) return;
	const binding = scan.instance.lookup(local)!;
	if (scan.mayHide(binding)) return;
	// A store's value, a component's tag and some directives name a variable with no node for it.
	const isUsed =
		binding.references.length > 0 ||
		scan.mentions(`$${local}`) ||
		scan.markupNodes.some((node) => 'name' in node && node.name.split('.')[0] === local);
	return isUsed ? binding : undefined;
}

function needsCellItself(id: Identifier, context: Context): boolean {
	if (parentOf(id)!.type === 'ExportSpecifier') return false;
	const changes = isWritten(membersOn(id).at(-1) ?? id, context);
	const runsAnyTime = !inMarkup(id) || isReadOnce(id, context) || ancestors(id).some(isFunction);
	return changes || runsAnyTime || isMistakenForItem(id);
}
