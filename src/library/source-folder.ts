import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { isComponent } from '../compiler/detect.js';
import { listFiles } from '../files/folders.js';
import { isDeclaration, isInside } from '../files/paths.js';
import { importsRuntime } from './imports-runtime.js';
import { manifestsFrom } from './manifest.js';
import { declarationOf, packagedName } from './names.js';

/** The two folders that svelte-package was given. */
export interface Packaging {
	input: string;
	output: string;
}

export interface Packaged {
	/** The folder that is being processed. svelte-package wrote it, or a folder in it. */
	folder: string;
	code: string[];
	/** The part of the code that has or had macros. */
	compiled: string[];
}

interface Candidate extends Packaging {
	/** The packaged files that have a namesake in `input`. */
	matched: Set<string>;
	/** How many of the namesakes have no declaration beside them, as an earlier output's would. */
	bare: number;
}

/**
 * Finds what was packaged. A flag or a config may have named either folder, so they are recognised
 * by their content: the one has the sources of most of the code in the other.
 */
export function findPackaging(packaged: Packaged, input?: string): Packaging | undefined {
	if (input !== undefined) {
		const candidates = pairFolders(input, listFiles(input), packaged);
		return best(
			candidates.filter((candidate) => candidate.input === input),
			packaged
		);
	}

	for (const { root, entersPackages } of searchesFor(packaged.folder)) {
		const skip = (folder: string) =>
			folder === packaged.folder ||
			basename(folder).startsWith('.') ||
			(!entersPackages && existsSync(join(folder, 'package.json')));
		const candidates = pairFolders(root, listFiles(root, skip), packaged);
		const found = best(
			candidates.sort((a, b) => rank(root, b) - rank(root, a)),
			packaged
		);
		if (found) return found;
	}
}

/** The file that a packaged one was made from, if it exists. */
export function sourceOf(file: string, { input, output }: Packaging): string | undefined {
	if (!isInside(output, file)) return undefined;
	const namesake = join(input, relative(output, file));
	return [namesake.replace(/\.js$/, '.ts'), namesake].find(existsSync);
}

/**
 * Where the sources may be, likeliest first. Other packages come last, and only those in the
 * output's own project, since they may well have files of the same names.
 */
function searchesFor(output: string): { root: string; entersPackages: boolean }[] {
	const [nearest, outer] = manifestsFrom(dirname(output), 2);
	const [current] = manifestsFrom(process.cwd(), 1);
	// A staging folder may have a copy of the sources, but not their settings.
	const isStaged = nearest?.name !== undefined && nearest.name === outer?.name;
	const manifests = isStaged ? [outer, nearest, current] : [nearest, outer, current];
	const roots = [...new Set(manifests.flatMap((manifest) => manifest?.folder ?? []))];
	return [
		...roots.map((root) => ({ root, entersPackages: false })),
		...(nearest ? [{ root: nearest.folder, entersPackages: true }] : [])
	].filter(({ root }) => !isInside(output, root));
}

/** Every pair of folders under which some source and some packaged file have the same path. */
function pairFolders(root: string, sources: string[], { folder, code }: Packaged): Candidate[] {
	const candidates = new Map<string, Candidate>();
	for (const source of sources.filter((file) => !isDeclaration(file))) {
		const ending = sep + basename(packagedName(source));
		for (const file of code.filter((file) => file.endsWith(ending))) {
			const bare = Number(!existsSync(declarationOf(source)));
			let [input, output] = [source, file];
			do {
				[input, output] = [dirname(input), dirname(output)];
				const key = `${input}\0${output}`;
				const candidate = candidates.get(key) ?? { input, output, matched: new Set(), bare: 0 };
				candidate.matched.add(file);
				candidate.bare += bare;
				candidates.set(key, candidate);
			} while (input !== root && output !== folder && basename(input) === basename(output));
		}
	}
	return [...candidates.values()];
}

/** Of equally good candidates, the first. */
function best(candidates: Candidate[], { code, compiled }: Packaged): Packaging | undefined {
	const hasMost = ({ matched }: Candidate, files: string[]) =>
		files.length === 0 || files.filter((file) => matched.has(file)).length * 2 > files.length;
	const codeIn = ({ output }: Candidate) => code.filter((file) => isInside(output, file));
	return candidates
		.filter((candidate) => hasMost(candidate, compiled) && hasMost(candidate, codeIn(candidate)))
		.sort((a, b) => b.bare - a.bare || b.matched.size - a.matched.size)
		.find((candidate) => !isEarlierOutput(candidate, compiled));
}

/** Its components were compiled too, so they cannot tell their props. */
function isEarlierOutput(candidate: Packaging, compiled: string[]): boolean {
	return compiled
		.filter(isComponent)
		.flatMap((file) => sourceOf(file, candidate) ?? [])
		.some((source) => importsRuntime(source, readFileSync(source, 'utf8')));
}

/** The usual places come first. */
function rank(root: string, { input }: Packaging): number {
	const [first, ...rest] = relative(root, input).split(sep);
	return first === 'src' ? 1 + Number(rest.join() === 'lib') : 0;
}
