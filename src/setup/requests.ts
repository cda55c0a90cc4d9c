// Without SvelteKit, types are written only for the projects that ask for them.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { isSkipped } from '../declarations/search.js';
import { listFiles } from '../files/folders.js';
import { isInside } from '../files/paths.js';
import { FOLDER } from './folder.js';
import { configsIn } from './internals/configs.js';
import { isTsconfig, listedPaths, tsconfigsIn } from './tsconfigs.js';

const isAnotherProject = (folder: string) => configsIn(folder, 'vite').length > 0;

const tsconfigsUnder = (folder: string) =>
	listFiles(folder, (inner) => isSkipped(inner) || isAnotherProject(inner)).filter(isTsconfig);

/**
 * The roots of the projects that have a folder of types, or whose tsconfig names one. The tsconfigs
 * are those in `folders`, and with `deep` those further down that no other Vite config serves.
 */
export function requestingRoots(folders: string[], deep: boolean): string[] {
	const tsconfigs = [...new Set(folders)].flatMap(deep ? tsconfigsUnder : tsconfigsIn);
	const isOurs = (root: string) =>
		existsSync(root) && folders.some((folder) => isInside(folder, root)) && !isAnotherProject(root);
	const roots = [
		...folders.filter((folder) => existsSync(join(folder, FOLDER))),
		...tsconfigs.flatMap(rootsNamedBy).filter((root) => folders.includes(root) || isOurs(root))
	];
	return [...new Set(roots)];
}

function rootsNamedBy(tsconfig: string): string[] {
	const paths = listedPaths(tsconfig);
	if (!paths) return mentionsFolder(tsconfig) ? [dirname(tsconfig)] : [];
	return paths.flatMap((path) => {
		const at = (path + sep).lastIndexOf(sep + FOLDER + sep);
		return at < 0 ? [] : resolve(path.slice(0, at + 1));
	});
}

function mentionsFolder(tsconfig: string): boolean {
	try {
		return readFileSync(tsconfig, 'utf8').includes(FOLDER);
	} catch {
		return false;
	}
}
