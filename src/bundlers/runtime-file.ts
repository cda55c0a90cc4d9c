import { RUNTIME_MODULE } from '../compiler/detect.js';
import { resolveFromHere } from '../files/own-package.js';

export const RUNTIME_PATTERN = new RegExp(`^${RUNTIME_MODULE}$`);

/**
 * This copy's runtime. A linked workspace or a package may use the macros without depending on
 * svelte-origin, and then the import that we add to its files resolves nowhere else.
 */
export const runtimeFile = () => resolveFromHere(RUNTIME_MODULE);
