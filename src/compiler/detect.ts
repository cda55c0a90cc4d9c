// Cheap tests for which files to compile. This file loads no parser.

/** Without a match a file has no macros; with one, its syntax tree decides. */
export const MACRO_HINT = /\$(?:origin|attrs)\b/;

export const isComponent = (filename: string): boolean => filename.endsWith('.svelte');

/** The files that Svelte compiles runes in: `x.svelte.js`, `x.svelte.ts`, `x.svelte.test.ts`. */
export const isSvelteModule = (filename: string): boolean =>
	/\.svelte\.(?:[^./\\]+\.)*[cm]?[jt]s$/.test(filename);

export { RUNTIME_MODULE } from './format.js';
