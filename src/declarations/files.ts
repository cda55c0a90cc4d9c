import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { toPosix } from '../files/posix.js';
import { readSource } from '../files/read.js';

/** The files under a folder, in order. Links are not followed, so nothing outside it is reached. */
export function listFiles(directory: string, skip?: (folder: string) => boolean): string[] {
	return readdirSync(directory, { withFileTypes: true })
		.sort((a, b) => (a.name < b.name ? -1 : 1))
		.flatMap((entry) => {
			const path = join(directory, entry.name);
			if (entry.isFile()) return [path];
			const enters = entry.isDirectory() && entry.name !== 'node_modules' && !skip?.(path);
			return enters ? listFiles(path, skip) : [];
		});
}

export function assertFolder(directory: string): void {
	const stats = statSync(directory, { throwIfNoEntry: false });
	if (!stats) throw new Error(`The folder "${directory}" does not exist.`);
	if (!stats.isDirectory()) throw new Error(`"${directory}" is not a folder.`);
}

/** Reads a file only if it may be of interest, so that the encoding of any other does not matter. */
export function readIfMatches(file: string, ...hints: RegExp[]): string | undefined {
	const bytes = readFileSync(file, 'latin1').replaceAll('\0', ''); // UTF-16 pads with zeros
	return hints.some((hint) => hint.test(bytes)) ? readSource(file) : undefined;
}

export function hasContent(file: string, text: string): boolean {
	const stats = statSync(file, { throwIfNoEntry: false });
	return stats?.isFile() === true && readFileSync(file).equals(Buffer.from(text));
}

export function isInside(directory: string, file: string): boolean {
	const path = relative(directory, file);
	return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

export function relativeSpecifier(importer: string, file: string): string {
	const path = toPosix(relative(dirname(importer), file));
	return path.startsWith('../') ? path : `./${path}`;
}

export const isDeclaration = (file: string): boolean => /\.d\.([cm]|svelte\.)?ts$/.test(file);

export const messageOf = (error: unknown): string =>
	error instanceof Error ? error.message : String(error);
