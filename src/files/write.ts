import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** The ending of a file that is being written. One left by a killed process is safe to delete. */
export const TEMPORARY_SUFFIX = '.svelte-origin-tmp';

/** Replaces a file in one step, so that an interruption leaves either the old or the new text. */
export function writeAtomically(file: string, text: string): void {
	const temporary = `${file}.${process.pid}${TEMPORARY_SUFFIX}`;
	mkdirSync(dirname(file), { recursive: true });
	try {
		writeFileSync(temporary, text);
		const existing = statSync(file, { throwIfNoEntry: false });
		if (existing) chmodSync(temporary, existing.mode);
		renameSync(temporary, file);
	} finally {
		rmSync(temporary, { force: true });
	}
}
