// Keeps the types up to date while files change.
import { watch, type FSWatcher } from 'node:fs';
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

/**
 * Runs `task` after each change to the sources under `root`, for a process that has no watcher to
 * lend. Each folder is watched by itself, because a recursive watcher would enter `node_modules`.
 * Returns a function that stops it.
 */
export function watchSources(
	root: string,
	task: () => Promise<void>,
	{ persistent }: { persistent: boolean }
): () => void {
	let watchers: FSWatcher[] = [];
	let stopped = false;
	const request = batched(async () => {
		if (stopped) return;
		renew();
		await task();
	});

	function add(folder: string): void {
		const watcher = watch(folder, { persistent }, (event, name) => {
			// A folder that comes or goes is a "rename" too.
			if (!name || affectsTypes(name) || (event === 'rename' && !name.startsWith('.'))) request();
		});
		watchers.push(watcher.on('error', request));
	}

	function renew(): void {
		const earlier = watchers;
		watchers = [];
		try {
			add(root);
			listFiles(root, (folder) => {
				if (isSkipped(folder)) return true;
				add(folder);
				return false;
			});
			for (const watcher of earlier) watcher.close();
		} catch {
			// A folder went while it was listed, or the system has no watchers left.
			watchers.push(...earlier);
		}
	}

	renew();
	return () => {
		stopped = true;
		for (const watcher of watchers) watcher.close();
	};
}
