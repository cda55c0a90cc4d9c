// Where a project's own source files are.
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { listFiles } from '../files/folders.js';

/** The files that can affect a component's types. */
export const affectsTypes = (file: string): boolean =>
	/\.(svelte|[cm]?[jt]s)$|(^|[\\/])([jt]sconfig[^\\/]*|package)\.json$/.test(file);

export function isSkipped(folder: string): boolean {
	const name = basename(folder);
	if (name.startsWith('.') || name === 'node_modules') return true;
	return ['dist', 'build'].includes(name) && existsSync(join(folder, '../package.json'));
}

export const searchFiles = (directory: string): string[] =>
	listFiles(directory, isSkipped).filter(affectsTypes);

/** Whether a search of `directory` enters the folder of a file. */
export function isSearched(directory: string, file: string): boolean {
	const folders = relative(directory, dirname(file)).split(sep).filter(Boolean);
	return folders.every((_, index) => !isSkipped(join(directory, ...folders.slice(0, index + 1))));
}
