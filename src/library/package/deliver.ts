import { copyFileSync, lstatSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeFile, TEMPORARY_SUFFIX, whenFree, writeAtomically } from '../../files/write.js';
import { removeIfEmpty } from './scratch.js';
import { readTree } from './tree.js';

/**
 * Removes the `stale` files from the output, and moves there each staged file that differs. Returns
 * the names of those. It never yields, so no signal can stop it half way. If a file cannot be
 * changed, the others are put back.
 */
export function deliver(stage: string, output: string, stale: string[]): string[] {
	const done: { name: string; old: Buffer | undefined }[] = [];
	const written: string[] = [];
	try {
		// First, since one may be in the way of a folder, or of its own name in another case.
		for (const name of stale) {
			const old = bytesOf(join(output, name));
			remove(output, name);
			done.push({ name, old });
		}
		mkdirSync(output, { recursive: true });
		for (const name of readTree(stage).files) {
			const old = bytesOf(join(output, name));
			if (old?.equals(readFileSync(join(stage, name)))) continue;
			move(join(stage, name), join(output, name));
			done.push({ name, old });
			written.push(name);
		}
		return written;
	} catch (error) {
		for (const { name, old } of done.reverse()) {
			if (old) writeAtomically(join(output, name), old);
			else remove(output, name);
		}
		throw error;
	}
}

const bytesOf = (file: string) =>
	lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;

/** Removes a file, and the folders that it leaves empty. */
function remove(output: string, name: string): void {
	removeFile(join(output, name));
	let folder = dirname(name);
	while (folder !== '.' && removeIfEmpty(join(output, folder))) folder = dirname(folder);
}

function move(staged: string, file: string): void {
	mkdirSync(dirname(file), { recursive: true });
	try {
		whenFree(file, () => renameSync(staged, file));
	} catch (error) {
		if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
		// The output is on another disk, and only a rename within one is a single step.
		const temporary = file + TEMPORARY_SUFFIX;
		try {
			copyFileSync(staged, temporary);
			whenFree(file, () => renameSync(temporary, file));
		} finally {
			removeFile(temporary);
		}
	}
}
