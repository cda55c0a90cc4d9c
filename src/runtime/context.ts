import { getContext, hasContext, setContext } from 'svelte';
import { factoryOf } from './define.js';
import { idOf, KEY, type FactoryLike, type Instance } from './format.js';

export function provide(instance: Instance): Instance {
	if (!instance?.constructor?.origin) {
		throw new TypeError('[svelte-origin] Expected an instance of an origin.');
	}
	for (const { origin } of instance.constructor.origin.layers) {
		setContext(origin, instance);
		if (origin.meta.site) setContext(origin.meta.site, instance);
	}
	return instance;
}

export function inject(name: string, F: FactoryLike, ...fallback: unknown[]): unknown {
	const factory = factoryOf(F);
	const origin = factory[KEY];
	// A function may give a new origin on each call, so it stands for all that it gives.
	const key = (factory !== F && origin.meta.site) || idOf(origin);
	if (hasContext(key)) return getContext(key);
	if (fallback.length) return fallback[0];
	throw new Error(`[svelte-origin] No ${name} above this component: $origin.provide one.`);
}
