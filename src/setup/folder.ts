// The folder of generated types.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HEADER, isGenerated } from '../declarations/marker.js';
import { hasContent } from '../files/read.js';

/** Where it is in a project without SvelteKit. */
export const FOLDER = '.svelte-origin';

/** The file that the tsconfig lists. */
export const INDEX = 'types.d.ts';

export const INDEX_HEADER = `${HEADER}import 'svelte-origin/globals';\n`;

/** These keep Git and Prettier out of the folder, with no change to the project's own settings. */
const SETTINGS = { '.gitignore': '*\n', '.prettierrc': '{ "requirePragma": true }\n' };

/** Makes the folder hold these generated files and no others. Returns whether any differed. */
export function writeFolder(folder: string, index: string, excerpts = new Map<string, string>()) {
	mkdirSync(folder, { recursive: true });
	// The index comes last, so that what it imports is there when a tool reads it.
	const files = new Map([...Object.entries(SETTINGS), ...excerpts, [INDEX, index]]);
	const changed = [...files].filter(([name, text]) => !hasContent(join(folder, name), text));
	// In place: an editor takes a file that is renamed over another for new, and keeps the old text.
	for (const [name, text] of changed) writeFileSync(join(folder, name), text);
	for (const name of readdirSync(folder)) {
		if (!files.has(name) && isGenerated(join(folder, name))) {
			rmSync(join(folder, name), { force: true });
		}
	}
	return changed.length > 0;
}

/** Gives the tsconfig its file, with just the macros' types, unless there is one already. */
export function ensureIndex(folder: string): void {
	if (!existsSync(join(folder, INDEX))) writeFolder(folder, INDEX_HEADER);
}
