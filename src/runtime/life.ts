// How an instance ends, and comes back. Svelte tears an effect down in the same way when it ends and
// when it merely pauses, so whatever Svelte stops is only paused. `destroy` is for good.
import { untrack } from 'svelte';
import { KEY, type Instance, type Life } from './format.js';

export const isOver = (life: Life): boolean => !!life.ended && !life.paused;

export function atEnd(life: Life, task: () => unknown): void {
	if (life.ended) task();
	else life.add(task);
}

/** One cleanup that throws does not keep the others from running. */
function runTasks(life: Life): void {
	const errors: unknown[] = [];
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
}

export function end(life: Life): void {
	life.paused = false;
	life.owner?.waiting?.delete(life);
	if (!life.ended) runTasks(life);
}

/** Above zero, Svelte is in the middle of taking effects down. */
export let pausing = 0;

export function pause(life: Life): void {
	if (life.ended) return;
	life.paused = true;
	pausing++;
	try {
		runTasks(life);
	} finally {
		pausing--;
	}
}

/** Brings a paused instance back, after those that it owns, unless something still holds it back. */
export function resume(life: Life, restart = life.restart): void {
	if (!life.paused || life.outOfScope) return;
	if (life.owner?.ended) return followOwner(life, life.owner);
	life.ended = life.paused = false;
	if (life.owner) endWithOwner(life, life.owner);
	const waiting = life.waiting ?? [];
	life.waiting = undefined;
	for (const owned of waiting) resume(owned);
	restart?.();
}

function followOwner(life: Life, owner: Life): void {
	if (!owner.paused) return end(life);
	(owner.waiting ??= new Set()).add(life);
	pause(life);
}

function endWithOwner(life: Life, owner: Life): void {
	const follow = () => followOwner(life, owner);
	atEnd(owner, follow);
	atEnd(life, () => owner.delete(follow));
}

/** Makes `child` end with `owner`, and returns it. */
export function own(owner: Instance, child: Instance): Instance {
	const life = child[KEY]?.$life;
	if (life) {
		life.owner = owner[KEY].$life ??= new Set();
		endWithOwner(life, life.owner);
	}
	return child;
}

export function destroy(instance: Instance | null | undefined): void {
	const life = instance?.[KEY]?.$life;
	if (life) end(life);
}
