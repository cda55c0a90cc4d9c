import { getAllContexts, setContext } from 'svelte';
import { called, originOf } from './define.js';
import { development, fail } from './development.js';
import { findOriginIn, idOf, originOfClass } from './format.js';
import type { Instance, Origin, OriginLike, PropsClass } from './format.js';
import { attempt, isClass, isFunction, isObject } from './values.js';

export function provide(instance: Instance): Instance {
	const layers = findOriginIn(instance)?.layers;
	const keys = layers?.length
		? layers.flatMap(({ origin }) => keysOf(origin))
		: classKeys(instance);
	if (!keys.length) fail('not_an_instance', instance);
	for (const key of keys) if (key) setContext(key, instance);
	return instance;
}

const keysOf = (origin: Origin | undefined): unknown[] => [origin, origin?.site, origin?.maker];

/** A prototype stands for its class, and for any proxy of that. Older copies ask by the class. */
function classKeys(object: unknown): unknown[] {
	const prototype = object && isObject(object) && Object.getPrototypeOf(object);
	if (!prototype || prototype === Object.prototype) return [];
	const { constructor } = prototype;
	return [prototype, constructor, ...keysOf(originOfClass(constructor)), ...classKeys(prototype)];
}

function find(F: OriginLike, contexts: Map<unknown, unknown>): unknown {
	const given = called(F) as OriginLike;
	const origin = originOf(given);
	// A function may give a new origin on each call, so it stands for all that it gives.
	if (given !== F && origin.site) return contexts.get(origin.site);
	if (!isClass(given)) return contexts.get(idOf(origin));
	return contexts.get((given as PropsClass).prototype) ?? contexts.get(given);
}

export function inject(name: string, F: OriginLike, ...fallback: unknown[]): unknown {
	const contexts = getAllContexts();
	// A function that takes arguments is called only if its origins do not name it, and may then fail.
	const takesArguments = isFunction(F) && F.length > 0 && !isClass(F);
	const instance = takesArguments
		? (contexts.get(F) ?? attempt(() => find(F, contexts)))
		: find(F, contexts);
	if (isObject(instance)) return instance;
	if (fallback.length) return fallback[0];
	// This error names the origin in production too.
	throw new Error(
		development?.explain('missing_provider', name) ?? `[svelte-origin] missing_provider: ${name}`
	);
}
