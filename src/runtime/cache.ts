import type { Cache } from './format.js';
import { isFunction } from './values.js';

/**
 * The cache of an `$origin` call, emptied if the schemas and keys that the definition names are not
 * those of its last run. A function may give another schema on each call.
 */
export function cacheFor(cache: Cache, inputs: unknown[]): Cache {
	if (inputs.some((input, index) => isFunction(input) || input !== cache.inputs?.[index])) {
		cache.origin = undefined;
		cache.inputs = inputs;
	}
	return cache;
}
