import { getAllContexts, hasOwn, isFunction, onDestroy, onMount, untrack } from './basics.js';
import { KEY, type Instance, type Life, type Meta } from './format.js';

/** The effect runes, from a compiled module. On the server, `pre` and `root` skip their callback. */
interface Effects {
	tracking(): boolean;
	pre(run: () => void | (() => void)): void;
	root(run: () => void): () => void;
	/** A signal for this one instance: `wake` reruns the effects that called `track`. */
	track(): void;
	wake(): void;
}

/** A component's context map, marked while the code that runs is not its initialisation. */
type Component = { [KEY]?: boolean };

/** Gives the way to construct an origin that has an init, or that makes instances in its methods. */
/* @__NO_SIDE_EFFECTS__ */
export const lifetime =
	(lend: () => Effects): Meta['make'] =>
	(origin, slots) => {
		let stop: (() => void) | undefined;
		let started: boolean | undefined;
		const effects = lend();
		const life: Life = (slots.$life = new Set([() => stop?.()]));
		const component = endWithRunningEffect(life, effects);
		const marked = component[KEY];

		try {
			const instance = new origin.Class(slots);
			const start = () => {
				started = true;
				for (const each of origin.layers) {
					const cleanup = hasOwn(each, 'init') && untrack(() => each.init!.call(instance));
					if (isFunction(cleanup)) atEnd(life, () => cleanup());
				}
			};
			// In a root, a component's effects would lose their timing, and could not set context.
			if (marked || effects.tracking()) {
				component[KEY] = true;
				stop = effects.root(start);
			} else {
				watchMount();
			}
			if (!started) start();
			if (life.ended) stop?.();
			return instance;
		} catch (error) {
			end(life);
			throw error;
		} finally {
			component[KEY] = marked;
		}
	};

/** Returns the component that the effect belongs to. Without either, a marked stand-in. */
const endWithRunningEffect = (life: Life, effects: Effects): Component => {
	// Svelte tells that no effect or component is running only by throwing.
	try {
		effects.pre(() => {
			// After an early end this runs again and reads nothing, so Svelte lets go of it.
			if (life.ended) return;
			effects.track();
			life.add(effects.wake);
			return () => {
				life.delete(effects.wake);
				end(life);
			};
		});
		if (!life.has(effects.wake)) onDestroy(() => end(life));
		return getAllContexts() as Component;
	} catch {
		return { [KEY]: true };
	}
};

/** Marks the running component once it mounts: `onMount` looks just like initialisation. */
export const watchMount = (component = getAllContexts() as Component): void =>
	onMount(() => (component[KEY] = true));

const atEnd = (life: Life, task: () => unknown) => (life.ended ? task() : life.add(task));

/** One cleanup that throws does not keep the others from running. */
const end = (life: Life | undefined, errors: unknown[] = []): void => {
	if (!life || life.ended) return;
	life.ended = true;
	for (const task of [...life].reverse()) {
		try {
			untrack(task);
		} catch (error) {
			errors.push(error);
		}
	}
	life.clear();
	if (errors.length) throw errors[0];
};

/** Makes `child` end with `owner`, and returns it. */
export const own = (owner: Instance, child: Instance): Instance => {
	const life = child[KEY].$life;
	if (life) {
		const ownerLife = (owner[KEY].$life ??= new Set());
		const endChild = () => end(life);
		atEnd(ownerLife, endChild);
		atEnd(life, () => ownerLife.delete(endChild));
	}
	return child;
};

export const destroy = (instance: Instance | null | undefined): void => end(instance?.[KEY].$life);
