import { existsSync, realpathSync, statSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { readTree } from './tree.js';

/** An editor may save in several steps, and Git writes many files. */
const QUIET_MS = 50;

/** Tells when something has changed in a folder, at any depth, or in some other files. */
export class Watcher {
	/** For each folder, the names in it that matter, or all. */
	#folders = new Map<string, { watcher: FSWatcher; names: Set<string> | 'all' }>();
	/** The other files, each with its stamp as the last build began. */
	#files = new Map<string, string>();
	#events = 0;
	#treeHasChanged = false;
	#wake = () => {};

	constructor(private readonly root: string) {
		this.#restart();
	}

	/** Watches one more file from now on. It need not exist. */
	add(file: string): void {
		if (this.#files.has(file)) return;
		this.#addName(file);
		this.#files.set(file, stampOf(file));
	}

	/** Resolves once there have been changes since it last did, and they have stopped. */
	async changed(): Promise<void> {
		do {
			if (this.#events === 0) await new Promise<void>((wake) => (this.#wake = wake));
			for (let seen = 0; seen < this.#events; await pause(QUIET_MS)) seen = this.#events;
		} while (!this.#restart());
	}

	/**
	 * Starts afresh, since a folder that was deleted and made again needs a new watcher. Returns
	 * whether anything has changed. An event does not prove it: a build itself makes and removes
	 * `.svelte-kit`, which may be where a missing file is awaited.
	 */
	#restart(): boolean {
		const earlier = [...this.#folders.values()];
		let hasChanged = this.#treeHasChanged;
		this.#folders.clear();
		this.#events = 0;
		this.#treeHasChanged = false;
		try {
			this.#addTree(this.root);
		} catch (error) {
			// What has just gone is noticed by the watcher of the folder above.
			if (!isGone(error)) throw error;
		}
		this.add(this.root);
		for (const [file, stamp] of this.#files) {
			this.#addName(file);
			this.#files.set(file, stampOf(file));
			hasChanged ||= this.#files.get(file) !== stamp;
		}
		for (const { watcher } of earlier) watcher.close();
		return hasChanged;
	}

	#addTree(root: string): void {
		this.#addFolder(root, 'all');
		const { files, folders } = readTree(root, { followsLinks: true });
		for (const name of folders) this.#addFolder(join(root, name), 'all');
		for (const file of files.map((name) => join(root, name))) {
			const target = existsSync(file) ? realpathSync.native(file) : file;
			if (target !== file) this.add(target);
		}
	}

	#addName(path: string): void {
		const folder = dirname(path);
		if (!this.#addFolder(folder, new Set()))
			return folder === path ? undefined : this.#addName(folder);
		const { names } = this.#folders.get(folder)!;
		if (names !== 'all') names.add(basename(path));
	}

	/** Returns whether the folder exists. */
	#addFolder(folder: string, names: Set<string> | 'all'): boolean {
		if (this.#folders.has(folder)) return true;
		const note = () => {
			this.#events++;
			this.#treeHasChanged ||= names === 'all';
			this.#wake();
		};
		try {
			const watcher = watch(folder, (_, name) => {
				// A folder reports its own removal under its own name.
				if (names === 'all' || !name || names.has(name) || name === basename(folder)) note();
			});
			this.#folders.set(folder, { watcher: watcher.on('error', note), names });
			return true;
		} catch (error) {
			if (isGone(error)) return false;
			throw error;
		}
	}
}

const isGone = (error: unknown) =>
	['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');

function stampOf(path: string): string {
	try {
		const { ino, size, mtimeMs, ctimeMs } = statSync(path);
		return [ino, size, mtimeMs, ctimeMs].join();
	} catch (error) {
		if (isGone(error)) return '';
		throw error;
	}
}
