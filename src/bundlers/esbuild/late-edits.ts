import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { PluginBuild } from 'esbuild';
import { withoutByteOrderMark } from '../../files/text.js';

/**
 * esbuild's watcher notes the state of a file after a plugin has read it, so it never sees an edit
 * that came in between. We look for such edits when a build ends. A plugin cannot ask for another
 * build, but it can create a file that is watched.
 */
export class LateEdits {
	/** To be watched. It exists only from the end of a build that is out of date until the next. */
	readonly signal = join(tmpdir(), `svelte-origin-rebuild-${randomUUID()}`);
	/** By file, each text of it that this build has used. */
	#used = new Map<string, Set<string>>();
	#signalled = false;

	constructor(build: PluginBuild) {
		build.onStart(() => this.#reset());
		build.onEnd(() => this.#signalIfOutOfDate());
		build.onDispose?.(() => this.#reset());
	}

	note(file: string, text: string): void {
		const texts = this.#used.get(file) ?? new Set<string>();
		// The text of a `<script src>` comes without its mark, so none is compared.
		this.#used.set(file, texts.add(withoutByteOrderMark(text)));
	}

	#signalIfOutOfDate(): void {
		if ([...this.#used].every(([file, texts]) => texts.size === 1 && isOnDisk(file, texts))) return;
		try {
			writeFileSync(this.signal, '');
			this.#signalled = true;
		} catch {
			// No build should fail for want of a temporary folder. The next save mends it too.
		}
	}

	#reset(): void {
		this.#used.clear();
		if (this.#signalled) rmSync(this.signal, { force: true });
		this.#signalled = false;
	}
}

function isOnDisk(file: string, texts: Set<string>): boolean {
	try {
		return texts.has(withoutByteOrderMark(readFileSync(file, 'utf8')));
	} catch {
		return false;
	}
}
