// TypeScript asks what to watch only when it opens a project, and a new component does not make it
// do that. So it also watches this file, which exists from then until the project is opened again.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export class Signal {
	readonly file: string;

	/** TypeScript does not hear of files in `node_modules/.cache`, nor in a folder that is new. */
	constructor(root: string) {
		this.file = join(root, '.svelte-origin-reopen');
	}

	send(): void {
		attempt(() => writeFileSync(this.file, '', { flag: 'wx' }));
	}

	clear(): void {
		attempt(() => rmSync(this.file, { force: true }));
	}
}

function attempt(change: () => void): void {
	try {
		change();
	} catch {
		// It was sent already, or else the next edit to a watched file does its work.
	}
}
