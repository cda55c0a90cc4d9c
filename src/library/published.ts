import { join, posix, relative } from 'node:path';
import picomatch from 'picomatch';
import { toPosix } from '../files/paths.js';
import { readSource } from '../files/read.js';

/** Those of `files` that the package's `files` list keeps from being published. */
export function leftUnpublished(root: string, files: string[]): string[] {
	const patterns = readFilesList(join(root, 'package.json'));
	if (!patterns) return [];

	const rules = patterns.map((pattern) => {
		const includes = !pattern.startsWith('!');
		const body = pattern.replace(/^!/, '').replace(/\/$/, '');
		// As in .gitignore, an exclusion with no slash applies at any depth.
		const anywhere = !includes && !body.includes('/');
		const glob = posix.join(anywhere ? '**' : '.', body.replace(/\/\*$/, '/**'));
		return { includes, matches: picomatch([glob, posix.join(glob, '**')], { dot: true }) };
	});
	return files.filter((file) => {
		const path = toPosix(relative(root, file));
		return !rules.findLast(({ matches }) => matches(path))?.includes;
	});
}

function readFilesList(manifest: string): string[] | undefined {
	try {
		const { files }: { files?: unknown } = JSON.parse(readSource(manifest)!.replace(/^\uFEFF/, ''));
		return Array.isArray(files) ? files.map(String) : undefined;
	} catch (cause) {
		throw new Error(`Cannot read ${manifest}: ${String(cause)}`, { cause });
	}
}
