// The facts that compiled code shares with the runtime. docs/compiled-format.md describes them.

export const FORMAT = 1;

export const RUNTIME_MODULE = 'svelte-origin/runtime';

/** The runtime's file name when a library carries its own copy. */
export const INLINED_RUNTIME = '__svelte-origin-runtime.js';

/** The exports of the runtime by whose names the shape reader knows compiled code. */
export const SHAPE_HELPERS = new Set([
	'__classOrigin',
	'__createOrigin',
	'__extendOrigin',
	'__schema',
	'bindable'
]);

/** The static method that a class with props gains. */
export const AS_ORIGIN = '__asOrigin';

/** In the list of props that a definition writes, this stands for all. */
export const ANY_PROP = '*';

/** Where a prop lives among an instance's slots. */
export const slotKey = (name: string): string =>
	name in {} || name[0] === '$' ? '$' + name : name;
