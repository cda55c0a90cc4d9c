import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isInstalled } from '../files/paths.js';
import { writeAtomically } from '../files/write.js';
import type { SvelteOriginPreprocessOptions } from '../options.js';

export type OutputOptions = Pick<
	SvelteOriginPreprocessOptions,
	'root' | 'outputTransformed' | 'outputDir'
>;

const SUFFIX = '.transformed.txt';

/** The latest plugin's settings. The preprocessor is made in another config file, and follows them. */
export const pluginOutput: { current?: () => OutputOptions } = {};

/** Writes the expanded text of a file for its author to read, if the options ask for that. */
export function writeTransformed(filename: string, code: string, options: OutputOptions): void {
	if (!options.outputTransformed) return;
	const root = resolve(options.root ?? '.');
	if (options.outputDir) {
		writeAtomically(join(resolve(root, options.outputDir), mirror(filename, root) + SUFFIX), code);
	} else if (!isInstalled(filename)) {
		writeAtomically(filename + SUFFIX, code);
	}
}

/** A path that differs for each file, and never leaves the folder that it is joined to. */
function mirror(filename: string, root: string): string {
	const path = relative(root, filename);
	if (isAbsolute(path)) return path.replace(':', ''); // Another drive.
	return join(...path.split(sep).map((part) => (part === '..' ? '__' : part)));
}
