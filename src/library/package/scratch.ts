import { mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const PREFIX = '__svelte-origin-package-';

/** Lends `task` an empty folder in `parent`, which is gone afterwards, also if the process exits. */
export async function withScratch<Result>(
	parent: string,
	task: (folder: string) => Promise<Result>
): Promise<Result> {
	const madeParent = mkdirSync(parent, { recursive: true }) !== undefined;
	const abandoned = readdirSync(parent).filter(isAbandoned);
	for (const name of abandoned) remove(join(parent, name));

	const folder = join(parent, PREFIX + process.pid);
	function clean(): void {
		remove(folder);
		if (madeParent || abandoned.length > 0) removeIfEmpty(parent);
	}
	process.once('exit', clean);
	try {
		mkdirSync(folder, { recursive: true });
		return await task(folder);
	} finally {
		process.off('exit', clean);
		clean();
	}
}

const remove = (folder: string) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

/** Returns whether the folder is gone. */
export function removeIfEmpty(folder: string): boolean {
	try {
		rmdirSync(folder);
		return true;
	} catch {
		return false;
	}
}

/** Whether a process that was killed outright has left this folder. */
function isAbandoned(name: string): boolean {
	if (!name.startsWith(PREFIX)) return false;
	const pid = Number(name.slice(PREFIX.length));
	try {
		// Signal 0 only asks whether the process exists. In a container, each run may have the same id.
		return pid === process.pid || !process.kill(pid, 0);
	} catch (error) {
		return (error as NodeJS.ErrnoException).code === 'ESRCH';
	}
}
