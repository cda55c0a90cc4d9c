import { dirname } from 'node:path';
import { findNearest } from '../files/find.js';
import { readSource } from '../files/read.js';
import { withoutByteOrderMark } from '../files/text.js';

/** What a package.json says about publishing, and where it is. */
export interface Manifest {
	folder: string;
	name?: string;
	files?: unknown;
	publishConfig?: { directory?: string };
}

/** At most `count` package.json files in a folder and above it, nearest first. */
export function manifestsFrom(directory: string, count: number): Manifest[] {
	const file = count > 0 && findNearest(directory, ['package.json']);
	if (!file) return [];
	const folder = dirname(file);
	const above = dirname(folder) === folder ? [] : manifestsFrom(dirname(folder), count - 1);
	return [{ ...read(file), folder }, ...above];
}

function read(file: string): object {
	try {
		return JSON.parse(withoutByteOrderMark(readSource(file)!));
	} catch (cause) {
		throw new Error(`Cannot read ${file}: ${String(cause)}`, { cause });
	}
}
