// Compares and spells paths. Most disks on Windows and macOS ignore case, and so do some on Linux,
// so a path that a user typed goes through `pathOnDisk` before it is compared with another.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

export const toPosix = (path: string): string => path.replaceAll(sep, '/');

/** Equal for two paths that a disk which ignores case takes for one. macOS also composes accents. */
export const foldCase = (path: string): string => path.normalize().toLowerCase();

/** Windows gives a drive's letter in either case, depending on how the process was started. */
export const withUpperDrive = (path: string): string =>
	path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());

/** The one spelling of a path that exists: absolute, with no links, and in the disk's own case. */
export function pathOnDisk(path: string): string {
	// `realpathSync.native` keeps the typed case on Linux, and trades a mapped drive for its server.
	const respell = (real: string): string =>
		dirname(real) === real ? withUpperDrive(real) : join(respell(dirname(real)), listedName(real));
	return respell(realpathSync(path));
}

/** The name of a file that exists, as its folder lists it. */
export const nameOnDisk = (file: string): string => listedName(realpathSync(file));

function listedName(path: string): string {
	const typed = basename(path);
	try {
		const names = readdirSync(dirname(path));
		if (names.includes(typed)) return typed;
		// Windows also knows a file by a short name, such as `SOURCE~1`.
		return (
			names.find((name) => foldCase(name) === foldCase(typed)) ??
			basename(realpathSync.native(path))
		);
	} catch {
		// A folder may let us through, and yet not be listed.
		return typed;
	}
}

/** The listed file that `file` would replace, if the two differ in case and the disk ignores that. */
export function inOtherCase(file: string, listed: string[]): string | undefined {
	if (listed.includes(file) || !existsSync(file)) return undefined;
	return listed.find((other) => foldCase(other) === foldCase(file));
}

/** On Windows a backslash in a glob may part two folders, as in `path.resolve('src/**')`, or escape. */
export function toPosixGlob(glob: string, separator: string = sep): string {
	if (separator === '/') return glob;
	// No name starts with a closing bracket, so a backslash before one shows that brackets are escaped.
	const separators = /\\[)\]}]/.test(glob) ? /(?<!\/)\\(?![()[\]{}])/g : /(?<!\/)\\/g;
	return withUpperDrive(glob).replace(separators, '/');
}

export function isInside(directory: string, file: string): boolean {
	const path = relative(directory, file);
	return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

export const isInstalled = (path: string): boolean => /[\\/]node_modules(?:[\\/]|$)/.test(path);

/** No relative path leads to another drive or share of Windows, so there it is the absolute one. */
export function relativeSpecifier(importer: string, file: string): string {
	const path = toPosix(relative(dirname(importer), file));
	return path.startsWith('../') || isAbsolute(path) ? path : `./${path}`;
}

export const isDeclaration = (file: string): boolean => /\.d\.([cm]|svelte\.)?ts$/.test(file);

/** JavaScript or TypeScript. Any other file that has macros is a component. */
export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
