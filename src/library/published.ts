import { basename, dirname, join, posix, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { isInside, toPosix } from '../files/paths.js';
import { manifestsFrom, type Manifest } from './manifest.js';
import { nameSome } from './names.js';

/** The package that a folder is published in. */
export interface Package {
	/** The folder that is packed. */
	root: string;
	/** Whether the `files` list lets a file through. */
	includes(file: string): boolean;
}

/**
 * The output may be a package itself, lie in one, or lie in a staging folder whose package.json is
 * yet to be copied there.
 */
export function findPackage(output: string, code: string[]): Package | undefined {
	const packages = manifestsFrom(output, 2).map((manifest) => {
		const staging = resolve(manifest.folder, manifest.publishConfig?.directory ?? '.');
		return describe(isInside(staging, output) ? staging : manifest.folder, manifest);
	});
	// A copy of package.json inside the output may speak of the folder above.
	return packages.find(({ root, includes }) => root !== output || code.some(includes));
}

/**
 * Where to put a file that the library's code imports. The top of a staging folder is often not
 * published, and then it goes in the highest folder of the code that is.
 */
export function placeCopy(name: string, output: string, code: string[], found?: Package): string {
	const usual = join(output, name);
	if (found?.root !== output) return usual;

	const folders = new Set(code.filter(found.includes).map(dirname));
	// A set's iterator also visits what is added on the way.
	for (const folder of folders) if (folder !== output) folders.add(dirname(folder));
	const holding = (folder: string) => code.filter((file) => isInside(folder, file)).length;
	const places = [...folders]
		.sort((a, b) => holding(b) - holding(a) || a.length - b.length)
		.map((folder) => join(folder, name));
	return places.find(found.includes) ?? usual;
}

export function warnOfUnpublished(warnings: string[], found: Package, files: string[]): void {
	// Authors leave out their tests and their maps on purpose.
	const missing = files
		.filter((file) => !/\.(test|spec)\.|\.map$/.test(basename(file)) && !found.includes(file))
		.map((file) => relative(found.root, file));
	if (missing.length === 0) return;
	warnings.push(`The "files" list in package.json leaves out ${nameSome(missing)}.`);
}

function describe(root: string, { files }: Manifest): Package {
	if (!Array.isArray(files)) return { root, includes: () => true };

	const rules = files.map(String).map((pattern) => {
		const includes = !pattern.startsWith('!');
		const body = pattern.replace(/^!/, '').replace(/\/$/, '');
		// As in .gitignore, an exclusion with no slash applies at any depth.
		const anywhere = !includes && !body.includes('/');
		const glob = posix.join(anywhere ? '**' : '.', body.replace(/\/\*$/, '/**'));
		return { includes, matches: picomatch([glob, posix.join(glob, '**')], { dot: true }) };
	});
	const includes = (file: string) => {
		const path = toPosix(relative(root, file));
		return rules.findLast(({ matches }) => matches(path))?.includes ?? false;
	};
	return { root, includes };
}
