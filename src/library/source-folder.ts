import { basename, join, relative, sep } from 'node:path';
import { listFiles } from '../files/folders.js';
import { isDeclaration } from '../files/paths.js';

/** The name that svelte-package gives a source file. */
export const packagedName = (name: string): string => name.replace(/\.ts$/, '.js');

/**
 * Finds the folder that was packaged. A flag or a config may have named it, so it is recognised by
 * its content: it has the sources of most of the packaged code.
 */
export function findSourceFolder(root: string, output: string, code: string[]): string | undefined {
	const wanted = new Set(code.map((file) => relative(output, file)));
	const matches = new Map<string, number>();
	const skip = (folder: string) => folder === output || basename(folder).startsWith('.');

	for (const file of listFiles(root, skip).filter((file) => !isDeclaration(file))) {
		const steps = relative(root, packagedName(file)).split(sep);
		for (let depth = 0; depth < steps.length; depth++) {
			if (!wanted.has(steps.slice(depth).join(sep))) continue;
			const folder = join(root, ...steps.slice(0, depth));
			matches.set(folder, (matches.get(folder) ?? 0) + 1);
		}
	}

	// An earlier output in another folder matches as well, so the usual places come first.
	const rank = (folder: string) =>
		folder === join(root, 'src/lib') ? 2 : Number(relative(root, folder).split(sep)[0] === 'src');
	return [...matches]
		.filter(([, count]) => count * 2 > wanted.size)
		.sort(([a, inA], [b, inB]) => inB - inA || rank(b) - rank(a))[0]?.[0];
}
