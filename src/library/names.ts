import { basename } from 'node:path';
import { INLINED_RUNTIME } from '../compiler/format.js';
import { isDeclaration } from '../files/paths.js';

export const RUNTIME_FILE = INLINED_RUNTIME;
export const TYPES_FILE = '__svelte-origin-types.d.ts';

export const isCopy = (file: string): boolean =>
	[RUNTIME_FILE, TYPES_FILE].includes(basename(file));

export const isCode = (file: string): boolean =>
	/\.(svelte|m?js|ts)$/.test(file) && !isDeclaration(file);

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

/** The name that svelte-package gives a source file. */
export const packagedName = (name: string): string => name.replace(/\.ts$/, '.js');

export const declarationOf = (file: string): string =>
	file.replace(/\.([cm]?)[jt]sx?$|(?<=\.svelte)$/, '.d.$1ts');

/** Keeps a message about many files short. */
export function nameSome(names: string[]): string {
	const rest = names.length - 3;
	return names.slice(0, 3).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
