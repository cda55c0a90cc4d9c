// Keeps the types up to date while files change.
import { watch, type FSWatcher } from 'node:fs';
import { dirname } from 'node:path';
import { listFiles } from '../files/folders.js';
import { affectsTypes, isSkipped } from '../declarations/search.js';

const PAUSE_MS = 50;

/** Returns a function that asks for `task` to run soon. A burst of requests costs one run. */
export function batched(task: () => Promise<void>): () => void {
	let work = Promise.resolve();
	let waiting = false;
	const start = () => {
		waiting = false;
		return task();
	};
	return () => {
		if (waiting) return;
		waiting = true;
		setTimeout(() => (work = work.then(start)), PAUSE_MS).unref();
	};
}

export interface Followed {
	/** The folders that were last searched for components. */
	readonly sources: string[];
	/** The files that the types were last made from, but for those of installed packages. */
	readonly inputs: string[];
}

/**
 * Runs `task` after each change to what the types are made from, for a process that has no watcher
 * to lend. Each folder is watched by itself, because a recursive watcher would enter `node_modules`.
 */
export class SourceWatcher {
	#watchers = new Map<string, FSWatcher>();
	#isStopped = false;
	/** Asks for a run soon. */
	request = batched(() => this.run());

	constructor(
		readonly types: Followed,
		readonly task: () => Promise<void>,
		readonly options: { persistent: boolean }
	) {}

	/** Watches the folders that there are now. */
	start(): void {
		// A folder that was deleted and made again needs a new watcher.
		const earlier = [...this.#watchers.values()];
		this.#watchers.clear();
		this.#addAll();
		for (const watcher of earlier) watcher.close();
	}

	/** Runs the task now, and misses no change that is made meanwhile. */
	async run(): Promise<void> {
		if (this.#isStopped) return;
		this.start();
		await this.task();
		this.#addAll();
	}

	stop(): void {
		this.#isStopped = true;
		for (const watcher of this.#watchers.values()) watcher.close();
	}

	#addAll(): void {
		for (const source of this.types.sources) this.#addTree(source);
		for (const file of this.types.inputs) this.#add(dirname(file));
	}

	#addTree(root: string): void {
		try {
			if (this.#add(root)) listFiles(root, (folder) => isSkipped(folder) || !this.#add(folder));
		} catch {
			// The task reports a root that cannot be listed.
		}
	}

	/** Returns whether the folder is newly watched. */
	#add(folder: string): boolean {
		if (this.#isStopped || this.#watchers.has(folder)) return false;
		try {
			const watcher = watch(folder, this.options, (event, name) => {
				// A folder that comes or goes is a "rename" too.
				const mayBeFolder = event === 'rename' && !name?.startsWith('.');
				if (!name || affectsTypes(name) || mayBeFolder) this.request();
			});
			this.#watchers.set(folder, watcher.on('error', this.request));
			return true;
		} catch {
			// It cannot be read, or has just gone, or the system has no watchers left.
			return false;
		}
	}
}
