import { getAllContexts, setContext } from 'svelte';
import { originOf } from './define.js';
import { development, fail } from './development.js';
import { idOf, originIn, type Instance, type OriginLike } from './format.js';

export function provide(instance: Instance): Instance {
	const layers = originIn(instance)?.layers ?? fail('not_an_instance', instance);
	for (const { origin } of layers) {
		setContext(origin, instance);
		setContext(origin.site ?? origin, instance);
	}
	return instance;
}

export function inject(name: string, F: OriginLike, ...fallback: unknown[]): unknown {
	const origin = originOf(F);
	// A function may give a new origin on each call, so it stands for all that it gives.
	const key = (origin !== F && origin.site) || idOf(origin);
	const instance = getAllContexts().get(key);
	if (instance) return instance;
	if (fallback.length) return fallback[0];
	// This error names the origin in production too.
	throw new Error(
		development?.explain('missing_provider', name) ?? `[svelte-origin] missing_provider: ${name}`
	);
}
