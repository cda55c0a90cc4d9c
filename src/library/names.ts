export { INLINED_RUNTIME as RUNTIME_FILE } from '../compiler/format.js';

export const TYPES_FILE = '__svelte-origin-types.d.ts';
/** How a declaration imports `TYPES_FILE`. */
export const TYPES_MODULE = '__svelte-origin-types.js';

/** The root and the globals, also by the path that TypeScript writes when it finds no better. */
export const providesTypes = (specifier: string): boolean =>
	/^svelte-origin(\/globals)?$|\/svelte-origin\/dist\/(globals|index)(\.js)?$/.test(specifier);

/** The importable types that the global ones stand for. */
export const GLOBAL_TYPES = new Map([
	['$origin.Props', 'SvelteOriginComponentProps'],
	['$origin.Of', 'SvelteOriginInstance'],
	['$origin.Required', 'SvelteOriginRequired'],
	['$attrs.Of', 'SvelteOriginComponentProps']
]);

/** A cheap filter: a file with no match needs nothing from this package, and no copy of it. */
export const MENTION = /["'/_]svelte-origin|\$(origin|attrs)\b/;
