import { getAllContexts, setContext } from 'svelte';
import { called, originOf } from './define.js';
import { development, fail } from './development.js';
import { idOf, originIn, type Instance, type OriginLike } from './format.js';
import { isClass } from './values.js';

export function provide(instance: Instance): Instance {
	const { layers, Class, schema } = originIn(instance) ?? fail('not_an_instance', instance);
	// A class is offered under its ancestors too, whether or not they have props.
	for (let each = schema && Class; isClass(each); each = Object.getPrototypeOf(each)) {
		setContext(each, instance);
	}
	for (const { origin } of layers) {
		setContext(origin, instance);
		setContext(origin.site ?? origin, instance);
	}
	return instance;
}

function keyOf(F: OriginLike): unknown {
	const given = called(F) as OriginLike;
	if (isClass(given)) return given;
	const origin = originOf(given);
	// A function may give a new origin on each call, so it stands for all that it gives.
	return (origin !== F && origin.site) || idOf(origin);
}

export function inject(name: string, F: OriginLike, ...fallback: unknown[]): unknown {
	const instance = getAllContexts().get(keyOf(F));
	if (instance) return instance;
	if (fallback.length) return fallback[0];
	// This error names the origin in production too.
	throw new Error(
		development?.explain('missing_provider', name) ?? `[svelte-origin] missing_provider: ${name}`
	);
}
