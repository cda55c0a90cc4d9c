import { fail, getAllContexts, setContext } from './basics.js';
import { originOf } from './define.js';
import { idOf, originIn, type Instance, type OriginLike } from './format.js';

export const provide = (instance: Instance): Instance => {
	for (const { origin } of originOf(originIn(instance)).layers) {
		setContext(origin, instance);
		setContext(origin.site ?? origin, instance);
	}
	return instance;
};

export const inject = (name: string, F: OriginLike, ...fallback: unknown[]): unknown => {
	const origin = originOf(F);
	// A function may give a new origin on each call, so it stands for all that it gives.
	return (
		getAllContexts().get((origin !== F && origin.site) || idOf(origin)) ??
		(fallback.length ? fallback[0] : fail(`No ${name} to inject: $origin.provide one above.`))
	);
};
