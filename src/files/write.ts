import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { threadId } from 'node:worker_threads';

/** The ending of a file that is being written. One left by a killed process is safe to delete. */
export const TEMPORARY_SUFFIX = '.svelte-origin-tmp';

/** How Windows refuses to replace or remove a file that another program has open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];

/** About five seconds in all. An editor, an indexer or a virus scanner lets go well before that. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1000, 1000, 1500];

/** Replaces a file in one step, so that an interruption leaves either the old or the new text. */
export function writeAtomically(file: string, text: string | Buffer): void {
	const temporary = `${file}.${process.pid}-${threadId}${TEMPORARY_SUFFIX}`;
	mkdirSync(dirname(file), { recursive: true });
	try {
		writeFileSync(temporary, text);
		const existing = statSync(file, { throwIfNoEntry: false });
		if (existing) chmodSync(temporary, existing.mode);
		whenFree(file, () => renameSync(temporary, file));
	} finally {
		removeFile(temporary);
	}
}

/** Removes a file, if it is there. */
export function removeFile(file: string): void {
	whenFree(file, () => rmSync(file, { force: true }));
}

/** Makes a change to a file, and tries again for a while if another program has it open. */
export function whenFree(file: string, change: () => void): void {
	for (const pause of [...PAUSES_MS, undefined]) {
		try {
			return change();
		} catch (cause) {
			const { code = '' } = cause as NodeJS.ErrnoException;
			if (!IN_USE.includes(code)) throw cause;
			if (pause === undefined) {
				const reason = 'It is read-only, or another program has it open.';
				throw new Error(`Cannot change ${file} (${code}). ${reason}`, { cause });
			}
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
		}
	}
}
