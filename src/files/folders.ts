import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathOnDisk } from './paths.js';

/**
 * The files under a folder, in order. Links are not followed, so nothing outside it is reached.
 * A folder in it that cannot be listed, or has just gone, is left out, and `onUnreadable` is told.
 */
export function listFiles(
	directory: string,
	skip?: (folder: string) => boolean,
	onUnreadable?: (folder: string, error: unknown) => void
): string[] {
	return readdirSync(directory, { withFileTypes: true })
		.sort((a, b) => (a.name < b.name ? -1 : 1))
		.flatMap((entry) => {
			const path = join(directory, entry.name);
			if (entry.isFile()) return [path];
			if (!entry.isDirectory() || entry.name === 'node_modules' || skip?.(path)) return [];
			try {
				return listFiles(path, skip, onUnreadable);
			} catch (error) {
				if (!UNREADABLE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
				onUnreadable?.(path, error);
				return [];
			}
		});
}

const UNREADABLE = ['EACCES', 'EPERM', 'ENOENT', 'ENOTDIR'];

/** A folder that a user named, in the one spelling that can be compared with other paths. */
export function folderOnDisk(directory: string): string {
	const stats = statSync(directory, { throwIfNoEntry: false });
	if (!stats) throw new Error(`The folder "${directory}" does not exist.`);
	if (!stats.isDirectory()) throw new Error(`"${directory}" is not a folder.`);
	return pathOnDisk(directory);
}
