import { getAllContexts, onDestroy, onMount, untrack } from 'svelte';
import { KEY, type Instance, type Life, type Meta, type Origin } from './format.js';

/** The effect runes, from a compiled module. On the server, `pre` and `root` skip their callback. */
interface Effects {
	tracking(): boolean;
	pre(run: () => void | (() => void)): void;
	root(run: () => void): () => void;
	/** A signal: the first function subscribes, the second notifies. */
	signal(): [() => void, () => void];
}

/** A component's context map, marked while its initialisation is not the code that runs. */
type Component = { [KEY]?: boolean };

/** Gives the way to construct an origin that has an init, or that makes instances in its methods. */
export const lifetime =
	(lend: () => Effects): Meta['lifetime'] =>
	(origin, slots) => {
		const effects = lend();
		const life: Life = (slots.$life = { tasks: new Set() });
		let stop: (() => void) | undefined;
		life.tasks.add(() => stop?.());
		const component = endWithRunningEffect(life, effects);
		const initialising = component && !component[KEY] && !effects.tracking();
		if (initialising) watchMount();

		try {
			const instance = new origin.Class(slots, origin);
			let started = false;
			const start = () => {
				started = true;
				untrack(() => runInits(origin, instance, life));
			};
			// In a root, a component's effects would lose their timing, and could not set context.
			if (!initialising) stop = whileMarked(component ?? {}, () => effects.root(start));
			if (!started) start();
			if (life.ended) stop?.();
			return instance;
		} catch (error) {
			end(life);
			throw error;
		}
	};

/** Returns the component that the effect belongs to, if there is an effect and a component. */
function endWithRunningEffect(life: Life, effects: Effects): Component | undefined {
	// Svelte tells that no effect or component is running only by throwing.
	try {
		let release: (() => void) | undefined;
		const [subscribe, notify] = effects.signal();
		effects.pre(() => {
			// After an early end this runs again and reads nothing, so Svelte lets go of it.
			if (life.ended) return;
			subscribe();
			life.tasks.add((release = notify));
			return () => {
				life.tasks.delete(notify);
				end(life);
			};
		});
		if (!release) onDestroy(() => end(life));
		return getAllContexts() as Component;
	} catch {
		return;
	}
}

/** Marks the running component once it mounts: `onMount` looks just like initialisation. */
export function watchMount(): void {
	const component = getAllContexts() as Component;
	onMount(() => {
		component[KEY] = true;
	});
}

function whileMarked<T>(component: Component, run: () => T): T {
	const before = component[KEY];
	component[KEY] = true;
	try {
		return run();
	} finally {
		component[KEY] = before;
	}
}

function runInits(origin: Origin, instance: Instance, life: Life): void {
	for (const { Class } of origin.layers) {
		const cleanup = Object.hasOwn(Class, 'init') && Class.init!.call(instance);
		if (typeof cleanup === 'function') atEnd(life, () => cleanup());
	}
}

function atEnd(life: Life, task: () => void): void {
	if (life.ended) task();
	else life.tasks.add(task);
}

function end(life: Life): void {
	if (life.ended) return;
	life.ended = true;
	const errors: unknown[] = [];
	for (const task of [...life.tasks].reverse()) {
		try {
			untrack(task);
		} catch (error) {
			errors.push(error);
		}
	}
	life.tasks.clear();
	if (errors.length) throw errors[0];
}

/** Makes `child` end with `owner`, and returns it. */
export function own(owner: Instance, child: Instance): Instance {
	const life = child[KEY].$life;
	if (life) {
		const ownerLife = (owner[KEY].$life ??= { tasks: new Set() });
		const endChild = () => end(life);
		atEnd(ownerLife, endChild);
		atEnd(life, () => ownerLife.tasks.delete(endChild));
	}
	return child;
}

export function destroy(instance: Instance | null | undefined): void {
	const life = instance && instance[KEY].$life;
	if (life) end(life);
}
