// The rest of a project's workspace, as far as the project can import components from it.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { isSkipped } from '../declarations/search.js';
import { findNearest } from '../files/find.js';
import { isInside, isInstalled, pathOnDisk } from '../files/paths.js';
import { withoutByteOrderMark } from '../files/text.js';
import { aliasedPaths, listedPaths, tsconfigsIn } from './tsconfigs.js';

/** Code that the project takes as source from elsewhere. */
export interface Neighbour {
	/** The package's name, if it is one. */
	name?: string;
	home: string;
	/** The folders in it that hold what the project can import. */
	folders: string[];
}

interface Manifest {
	name?: string;
	exports?: unknown;
	svelte?: string;
	types?: string;
	module?: string;
	main?: string;
	dependencies?: object;
	devDependencies?: object;
	peerDependencies?: object;
	optionalDependencies?: object;
}

/** The linked packages that the project depends on, and other folders that its tsconfigs name. */
export function findNeighbours(root: string): Neighbour[] {
	const packages = linkedPackages(root);
	const known = [root, ...packages.flatMap(({ folders }) => folders)];
	const others = tsconfigsIn(root)
		.flatMap((tsconfig) => [
			...aliasedPaths(tsconfig),
			...(listedPaths(tsconfig) ?? []).filter(isFolder)
		])
		.flatMap((path) => folderAt(path) ?? [])
		// A folder around the root would bring in every other app of the workspace.
		.filter((folder) => !isInside(folder, root) && !isInstalled(folder) && !isSkipped(folder))
		.filter((folder) => !known.some((other) => isInside(other, folder)));
	return [...packages, ...[...new Set(others)].map((home) => ({ home, folders: [home] }))];
}

/** Every package manager links a workspace's packages, and keeps all others in a `node_modules`. */
function linkedPackages(root: string): Neighbour[] {
	const own = findNearest(root, ['package.json']);
	const files = new Set(own ? [pathOnDisk(own)] : []);
	const packages: Neighbour[] = [];
	// A set's iterator also visits what is added on the way.
	for (const file of files) {
		const [home, manifest] = [dirname(file), readManifest(file)];
		for (const name of dependenciesOf(manifest)) {
			const link = findNearest(home, [`node_modules/${name}/package.json`]);
			if (link && !isInstalled(realpathSync(link))) files.add(pathOnDisk(link));
		}
		if (isInside(home, root)) continue;
		packages.push({ name: manifest.name, home, folders: sourceFolders(home, manifest) });
	}
	return packages;
}

function readManifest(file: string): Manifest {
	try {
		return JSON.parse(withoutByteOrderMark(readFileSync(file, 'utf8'))) ?? {};
	} catch {
		// Nothing can be imported from such a package, and the tools say so.
		return {};
	}
}

const dependenciesOf = (manifest: Manifest): string[] =>
	Object.keys({
		...manifest.dependencies,
		...manifest.devDependencies,
		...manifest.peerDependencies,
		...manifest.optionalDependencies
	});

/**
 * Only the folders that the package exports from. Its demo and its tests would bring files into the
 * project's check that were never meant for it, and a built package has declarations of its own.
 */
function sourceFolders(home: string, manifest: Manifest): string[] {
	const { exports, types, svelte, module, main } = manifest;
	const folders = targetsOf(exports ?? types ?? svelte ?? module ?? main ?? '*')
		.filter((target) => /(?:\.svelte|\.[cm]?[jt]s|\*|\/[^./]*)$/.test(`/${target}`))
		.filter((target) => !target.includes('.config.'))
		.map((target) => /^(?:src\/lib\/|[^/*]+\/)?/.exec(posix.normalize(target))![0])
		.map((top) => resolve(home, top))
		.filter((folder) => folder === home || (!isSkipped(folder) && isFolder(folder)));
	return [...new Set(folders)];
}

function targetsOf(exports: unknown): string[] {
	if (typeof exports === 'string') return [exports];
	const entries = Object.entries(exports ?? {});
	// TypeScript looks no further than this condition.
	const types = entries.findIndex(([condition]) => condition === 'types');
	return entries.slice(0, types + 1 || undefined).flatMap(([, target]) => targetsOf(target));
}

/** The folder that a path names, or that holds the file which it names. */
function folderAt(path: string): string | undefined {
	if (!existsSync(path)) return;
	const real = pathOnDisk(path);
	return isFolder(real) ? real : dirname(real);
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
