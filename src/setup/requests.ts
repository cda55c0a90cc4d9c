// Where tsconfigs ask for the types. Without SvelteKit, they are written nowhere else.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { NAME } from '../bundlers/expander.js';
import { isSkipped } from '../declarations/search.js';
import { listFiles } from '../files/folders.js';
import { isInside, toPosix } from '../files/paths.js';
import { FOLDER } from './folder.js';
import { configsIn } from './internals/configs.js';
import { isTsconfig, listedPaths, mappersOf, tsconfigsIn } from './tsconfigs.js';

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

/** Whether a tsconfig in `root` lists this folder, or a file in it. */
export const isRequested = (root: string, folder: string): boolean =>
	tsconfigsIn(root).some(
		(tsconfig) =>
			listedPaths(tsconfig)?.some((path) => isInside(folder, path)) ??
			mentions(tsconfig, toPosix(relative(root, folder)))
	);

/** Whether a tsconfig in one of these folders names our content mapper. */
export const namesMapper = (...folders: string[]): boolean =>
	[...new Set(folders)]
		.flatMap(tsconfigsIn)
		.some(
			(tsconfig) =>
				mappersOf(tsconfig)?.includes(NAME) ??
				(mentions(tsconfig, '"contentMappers"') && mentions(tsconfig, `"${NAME}"`))
		);

function rootsNamedBy(tsconfig: string): string[] {
	const paths = listedPaths(tsconfig);
	if (!paths) return mentions(tsconfig, FOLDER) ? [dirname(tsconfig)] : [];
	return paths.flatMap((path) => {
		const at = (path + sep).lastIndexOf(sep + FOLDER + sep);
		return at < 0 ? [] : resolve(path.slice(0, at + 1));
	});
}

/** For a tsconfig that cannot be resolved, as before SvelteKit has written its base. */
function mentions(tsconfig: string, text: string): boolean {
	try {
		return readFileSync(tsconfig, 'utf8').includes(text);
	} catch {
		return false;
	}
}
