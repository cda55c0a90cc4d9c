// `$props.id()` in a definition. Only a component can get an id that lasts through hydration, so one
// that makes such instances lends its own, and they are numbered under it.
import { getAllContexts } from 'svelte';
import { KEY, type Instance } from './format.js';
import { attempt, UNREADABLE } from './values.js';

/** On a component's context map, and on the global object for all other instances. */
const IDS: unique symbol = /* @__PURE__ */ Symbol.for('svelte-origin.ids');

type Lender = { [IDS]?: { prefix: string; count: number } };

export function lendId(prefix: string): void {
	(getAllContexts() as Lender)[IDS] = { prefix, count: 0 };
}

export const id = (instance: Instance): string => (instance[KEY].$id ??= nextId());

function nextId(): string {
	const component = attempt(getAllContexts);
	const lent = component === UNREADABLE ? undefined : (component as Lender)[IDS];
	// An id from the server may still be on the page when the client counts from the start.
	const side = typeof document === 'undefined' ? 'origin-s' : 'origin-c';
	const ids = lent ?? ((globalThis as Lender)[IDS] ??= { prefix: side, count: 0 });
	// Authors add to either end of the component's id, and of this one. With a mark at both ends,
	// what they build is never another instance's id.
	return `o_${ids.prefix}_${++ids.count}_`;
}
