import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const resolveFromHere = createRequire(import.meta.url).resolve;

/** A file of this package, wherever it is installed and however its code was bundled. */
export const ownFile = (path: string): string =>
	join(dirname(resolveFromHere('svelte-origin/package.json')), path);

/** The import that declares the macros. */
export const GLOBALS = 'svelte-origin/globals';
