// Makes an instance that has an init, and ties it to the component, effect or derived that is running.
import { getAllContexts, onDestroy, onMount, untrack } from 'svelte';
import { instantiate, originOf } from './define.js';
import { KEY, type Effects, type Instance, type Life, type Meta } from './format.js';
import type { Mounted, Origin, OriginLike, Slots } from './format.js';
import { atEnd, end, isOver, pause, pausing, resume } from './life.js';
import { attempt, isFunction, UNREADABLE } from './values.js';

/** Runs init so that its effects have an owner, and returns what stops them. */
type Host = (run: () => void) => (() => void) | void;

/** Gives the way to construct an origin that has an init, or that makes instances in its methods. */
/* @__NO_SIDE_EFFECTS__ */
export function lifetime(lend: () => Effects): Meta['make'] {
	return (origin, slots) => new Lifetime(origin, lend).make(slots);
}

/** Marks the running component: an action or `onMount` would look just like its initialisation. */
export function endInit(component = getAllContexts() as Mounted): void {
	component[KEY] = true;
}

/** The same once it mounts, for a component whose script does not say when it ends. */
export function watchMount(component = getAllContexts() as Mounted): void {
	onMount(() => endInit(component));
}

/** Keeps the instances that `run` makes from taking it for the component's initialisation. */
function asMounted<Result>(component: Mounted, run: () => Result): Result {
	const marked = component[KEY];
	component[KEY] = true;
	try {
		return run();
	} finally {
		component[KEY] = marked;
	}
}

/** `F` for a declaration in a block, which Svelte runs just as it runs a component's script. */
export function inBlock(F: OriginLike): Origin {
	const origin = originOf(F);
	const make: Meta['make'] = (_, slots, args) =>
		asMounted(getAllContexts() as Mounted, () => instantiate(origin, slots, args));
	return { ...origin, [KEY]: undefined, make };
}

/**
 * A host under the running effect, which `wake` must rerun. A root would hide init's writes from the
 * effects around, which must see them. A derived does not, and it too can stop its effects at once:
 * it does so when it is computed again.
 */
function nest(run: () => void, { derive, pre, root, track, wake }: Effects): () => void {
	if (!derive) return root(run);
	let stopped = false;
	const compute = derive(() => {
		track();
		if (!stopped) pre(run);
	});
	compute();
	return () => {
		stopped = true;
		wake();
		// Svelte warns of a derived that is read while its block goes.
		if (!pausing) compute();
	};
}

class Lifetime {
	#origin: Origin;
	#lend: () => Effects;
	#effects: Effects;
	#life: Life = new Set();
	#instance!: Instance;
	/** Outside a component it is a marked stand-in. */
	#component: Mounted = { [KEY]: true };
	#stopEffects: (() => void) | void = undefined;

	constructor(origin: Origin, lend: () => Effects) {
		this.#origin = origin;
		this.#lend = lend;
		this.#effects = lend();
	}

	make(slots: Slots): Instance {
		const life = (slots.$life = this.#life);
		const inReaction = this.#effects.tracking();
		this.#stopAtEnd();
		// Before the fields, so that an instance ends before those that its fields make.
		const inEffect = this.#pauseWithScope(!inReaction);

		try {
			const construct = () => (this.#instance = new this.#origin.Class(slots));
			if (!inReaction && this.#isInitialising(slots)) {
				construct();
				this.#startInComponent();
			} else {
				asMounted(this.#component, construct);
				life.restart = () => this.#restart(this.#effects.root);
				const started = inEffect && this.#startInEffect(inReaction);
				if (!started) this.#start(this.#effects.root);
			}
			return this.#instance;
		} catch (error) {
			end(life);
			throw error;
		}
	}

	/** Untracked code in an effect is told from a component's script by a mark, or by its signal. */
	#isInitialising({ $ofComponent }: Slots): boolean {
		const { signal } = this.#effects;
		if (this.#component[KEY]) return false;
		return $ofComponent || !signal || attempt(signal) === UNREADABLE;
	}

	/** Finds the component too. Returns whether an effect is running, or on the server a component. */
	#pauseWithScope(resumes: boolean): boolean {
		const life = this.#life;
		let onClient = false;
		const scope = () => {
			onClient = true;
			// After an early end this runs again and reads nothing, so Svelte lets go of it.
			if (isOver(life)) return;
			this.#effects.track();
			life.outOfScope = false;
			if (resumes) untrack(() => resume(life));
			return () => {
				life.outOfScope = true;
				pause(life);
			};
		};
		// Svelte tells that no effect or component is running only by throwing.
		const watched = attempt(() => {
			this.#effects.pre(scope);
			if (!onClient) onDestroy(() => end(life));
		});
		if (watched === UNREADABLE) return false;
		attempt(() => (this.#component = getAllContexts() as Mounted));
		return true;
	}

	/** In a root, a component's effects would lose their timing, and could not set context. */
	#startInComponent(): void {
		watchMount(this.#component);
		// The component has the effects of the first run, so those of a later one are dropped.
		this.#life.restart = () => this.#restart((run) => this.#effects.root(run)());
		this.#init();
	}

	/**
	 * Svelte runs this effect again when a derived resumes, after the effects of the fields. It also
	 * keeps a root from having siblings: if one's teardown stops it, Svelte forgets those after it.
	 * Returns whether it ran, which it does not on the server.
	 */
	#startInEffect(inReaction: boolean): boolean {
		let started = false;
		this.#effects.pre(() => {
			if (isOver(this.#life)) return;
			// `nest` needs a signal of its own for each run.
			const effects = inReaction ? this.#lend() : this.#effects;
			const host: Host = inReaction ? (run) => nest(run, effects) : effects.root;
			effects.track();
			untrack(() => (started ? resume(this.#life, () => this.#restart(host)) : this.#start(host)));
			started = true;
			// Svelte pauses and resumes only an effect that has a teardown.
			return () => {};
		});
		return started;
	}

	#restart(host: Host): void {
		this.#stopAtEnd();
		this.#start(host);
	}

	#start(host: Host): void {
		let started = false;
		const run = () => {
			started = true;
			this.#init();
		};
		asMounted(this.#component, () => {
			this.#stopEffects = host(run);
			// The server skips the callbacks of effects.
			if (!started) run();
		});
		if (this.#life.ended) this.#stopEffects?.();
	}

	#init(): void {
		for (const layer of this.#origin.layers) {
			const cleanup =
				Object.hasOwn(layer, 'init') && untrack(() => layer.init!.call(this.#instance));
			if (isFunction(cleanup)) atEnd(this.#life, () => cleanup());
		}
	}

	/** Added first, so that it runs after the cleanups. */
	#stopAtEnd(): void {
		this.#life.add(() => {
			this.#stopEffects?.();
			this.#stopEffects = undefined;
			if (isOver(this.#life)) this.#effects.wake();
		});
	}
}
