// What an author who has no origins writes once: a base class, and ways to start an instance.
import { onDestroy, untrack } from 'svelte';

export class Instance {
	#props;
	#cleanups = [];
	#ended = false;

	constructor(props) {
		this.#props = props;
	}

	get props() {
		return this.#props;
	}

	init() {
		this.#ended = false;
	}

	onEnd(cleanup) {
		if (this.#ended) cleanup();
		else this.#cleanups.push(cleanup);
	}

	end() {
		this.#ended = true;
		while (this.#cleanups.length) untrack(this.#cleanups.pop());
	}

	/** Starts a part under the effect that is running. */
	own(part) {
		untrack(() => part.init());
		this.onEnd(() => part.end());
		return part;
	}

	/** Starts a part where no effect is running. */
	ownLater(part) {
		startAlone(() => part);
		this.onEnd(() => part.end());
		return part;
	}
}

/** In a component's script, or in an effect. */
export function start(instance) {
	untrack(() => instance.init());
	onDestroy(() => instance.end());
	return instance;
}

/** Svelte stops and restarts the effects of a derived, so init goes in one. The server has none. */
export function startInDerived(instance) {
	let started = false;
	$effect.pre(() => {
		started = true;
		untrack(() => instance.init());
		return () => instance.end();
	});
	return started ? instance : start(instance);
}

/** In an event handler. */
export function startAlone(make) {
	let instance;
	const stop = $effect.root(() => {
		instance = make();
		instance.init();
	});
	instance.onEnd(stop);
	return instance;
}

export const or = (value, fallback) => (value === undefined ? fallback() : value);

export function once(compute) {
	let result;
	return () => (result ??= untrack(compute));
}

export function deep(value) {
	const proxy = $state(value);
	return proxy;
}
