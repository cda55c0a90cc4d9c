// What an author who has no origins writes once: a base class, and ways to start an instance.
import { onDestroy, untrack } from 'svelte';

export class Instance {
	#props;
	#cleanups = [];
	#ended = false;
	#laterParts = [];

	constructor(props) {
		this.#props = props;
	}

	get props() {
		return this.#props;
	}

	init() {
		this.#ended = false;
		for (const part of this.#laterParts) if (part.#ended) this.#startLater(part);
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

	/** Starts a part where no effect is running. It comes back when this instance does. */
	ownLater(part) {
		this.#laterParts.push(part);
		this.#startLater(part);
		return part;
	}

	#startLater(part) {
		startAlone(part);
		this.onEnd(() => part.end());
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
export function startAlone(instance) {
	instance.onEnd($effect.root(() => instance.init()));
	return instance;
}

/** A writable derived that outlives its component. With no source, a written value is the fallback. */
export function overridable(source) {
	// The server skips effects, and tells nobody of a change.
	let written;
	let box = {
		get current() {
			return written && written.over === source() ? written.to : source();
		},
		set current(to) {
			written = { to, over: source() };
		}
	};
	$effect.root(() => {
		let fallback;
		let value = $derived.by(() => {
			const given = source();
			if (given === undefined) return fallback;
			fallback = undefined;
			return given;
		});
		box = {
			get current() {
				return value;
			},
			set current(to) {
				// A derived that nobody has read since its source changed would lose the write.
				untrack(() => value);
				value = to;
				fallback = untrack(source) === undefined ? to : undefined;
			}
		};
	});
	return box;
}

/** A derived that outlives its component. */
export function following(compute) {
	const box = overridable(compute);
	return () => box.current;
}

export const or = (value, fallback) => (value === undefined ? fallback() : value);

/** A reaction does not track state that it creates, so `compute` gets one of its own. */
export function once(compute) {
	let result;
	const apart = () => {
		const value = $derived(untrack(compute));
		return value;
	};
	return () => (result ??= untrack(apart));
}

export function deep(value) {
	const proxy = $state(value);
	return proxy;
}
