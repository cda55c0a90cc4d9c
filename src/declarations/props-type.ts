// What a component's macros add to its props, for both kinds of generated types.
import type { ComponentDescription as Description } from '../transform/describe.js';

/** A union of string literals. */
export const unionOf = (names: string[]): string =>
	[...new Set(names)].map((name) => JSON.stringify(name)).join(' | ') || 'never';

const namedProps = ({ calls, ownProps }: Description) => [
	...(ownProps?.named ?? []),
	...calls.flatMap(({ props }) => props)
];

export function bindableNames(description: Description): string[] {
	const bindable = namedProps(description).filter(({ bindable }) => bindable);
	return [...new Set(bindable.map(({ name }) => name))];
}

/** The attributes that each `$origin.for('tag')` takes. */
export function elementTypes(description: Description): string[] {
	// An element gets only what nothing else has claimed, so only that has the element's types.
	const claimed = namedProps(description).map(({ name }) => name);
	return description.calls.flatMap(({ tag }) => {
		if (tag === undefined) return [];
		const attributes = `import('svelte/elements').SvelteHTMLElements[${JSON.stringify(tag)}]`;
		return claimed.length > 0 ? `Omit<${attributes}, ${unionOf(claimed)}>` : attributes;
	});
}

export const macrosMayGiveProps = ({ calls }: Description): boolean =>
	calls.some(({ tag, props, complete }) => tag !== undefined || props.length > 0 || !complete);
