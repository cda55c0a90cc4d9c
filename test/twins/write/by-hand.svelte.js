// What an author who has no origins writes once: a base class, and ways to start an instance.
import { onDestroy, untrack } from 'svelte';
import { onServer } from './stage.js';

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
	const end = () => instance.end();
	// In the page, `onDestroy` does nothing for a component that fails before it mounts.
	if (onServer()) onDestroy(end);
	else $effect.pre(() => end);
	untrack(() => instance.init());
	return instance;
}

/** Svelte stops and restarts the effects of a derived, so init goes in one. The server has none. */
export function startInDerived(instance) {
	let started = false;
	$effect.pre(() => {
		started = true;
		try {
			untrack(() => instance.init());
		} catch (error) {
			// An effect that throws has no teardown, and init may have started a part by now.
			instance.end();
			throw error;
		}
		return () => instance.end();
	});
	return started ? instance : start(instance);
}

/** In an event handler. */
export function startAlone(instance) {
	instance.onEnd($effect.root(() => instance.init()));
	return instance;
}

class Box {
	current = $state.raw();
}

/** The server tells nobody of a change. */
function overridableOnServer(source) {
	let written;
	return {
		get current() {
			return written && written.over === source() ? written.to : source();
		},
		set current(to) {
			written = { to, over: source() };
		}
	};
}

/** While nothing is passed, a write is kept in state, which only a new source clears. */
export function keptWhileMissing(source, variable, hold = (value) => value) {
	if (onServer()) return variable;
	const isPassed = $derived(source() !== undefined);
	// During a teardown, Svelte computes this again though nothing has changed.
	let last;
	const kept = $derived.by(() => {
		last = isPassed ? undefined : (last ?? new Box());
		return last;
	});
	return {
		get current() {
			// Once the component is gone, `kept` stands still.
			return kept && peek(source) === undefined ? kept.current : variable.current;
		},
		set current(to) {
			// A derived that nobody has read since its source changed would lose the write.
			const [box] = untrack(() => [kept, variable.current]);
			if (box) box.current = hold(to);
			else variable.current = to;
		}
	};
}

/** A writable derived, which keeps a write while there is no source. */
export function overridable(source) {
	if (onServer()) return overridableOnServer(source);
	let value = $derived(source());
	return keptWhileMissing(source, {
		get current() {
			return value;
		},
		set current(to) {
			value = to;
		}
	});
}

/** Reads, with no dependency and no error. */
export function peek(read) {
	try {
		return untrack(read);
	} catch {
		return undefined;
	}
}

/** Assigns, and calls back if that is a change. */
export function telling(callback, read, to, assign) {
	const before = peek(read);
	assign();
	if (!Object.is(before, to)) untrack(() => callback(to));
}

export function following(compute) {
	if (onServer()) return compute;
	const value = $derived.by(compute);
	return () => value;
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
