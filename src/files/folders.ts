import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files under a folder, in order. Links are not followed, so nothing outside it is reached. */
export function listFiles(directory: string, skip?: (folder: string) => boolean): string[] {
	return readdirSync(directory, { withFileTypes: true })
		.sort((a, b) => (a.name < b.name ? -1 : 1))
		.flatMap((entry) => {
			const path = join(directory, entry.name);
			if (entry.isFile()) return [path];
			const enters = entry.isDirectory() && entry.name !== 'node_modules' && !skip?.(path);
			return enters ? listFiles(path, skip) : [];
		});
}

export function assertFolder(directory: string): void {
	const stats = statSync(directory, { throwIfNoEntry: false });
	if (!stats) throw new Error(`The folder "${directory}" does not exist.`);
	if (!stats.isDirectory()) throw new Error(`"${directory}" is not a folder.`);
}
