// The folder of generated types.
import { mkdirSync, utimes } from 'node:fs';
import { join } from 'node:path';
import { HEADER, isGenerated } from '../declarations/marker.js';
import { listFiles } from '../files/folders.js';
import { GLOBALS } from '../files/own-package.js';
import { inOtherCase } from '../files/paths.js';
import { hasContent, readSource } from '../files/read.js';
import { removeFile, TEMPORARY_SUFFIX, writeAtomically } from '../files/write.js';
import { gateFor, hasGate, removeOldGates } from './beside-mapper.js';

/** Where it is in a project without SvelteKit. */
export const FOLDER = '.svelte-origin';

/** The file that the tsconfig lists. */
export const INDEX = 'types.d.ts';

const headerWith = (reference: string) => `${HEADER}${reference}import '${GLOBALS}';\n`;

export const INDEX_HEADER = headerWith('');

/** These keep Git and Prettier out of the folder, with no change to the project's own settings. */
const SETTINGS = { '.gitignore': '*\n', '.prettierrc': '{ "requirePragma": true }\n' };

/** Longer than the time in which an editor's watcher folds the events of one file into one. */
const SETTLING_MS = 500;

/** Makes the folder hold these generated files and no others. Returns whether any differed. */
export function writeFolder(
	folder: string,
	types: string,
	excerpts = new Map<string, string>(),
	{ isMapped = false } = {}
): boolean {
	const gate = isMapped ? gateFor(types) : undefined;
	const index = gate ? headerWith(gate.reference) : types;
	mkdirSync(folder, { recursive: true });
	const listed = listFiles(folder);
	// The index comes last, so that what it imports is there when a tool reads it.
	const names = [
		...Object.entries(SETTINGS),
		...excerpts,
		...(gate?.files ?? []),
		[INDEX, index] as const
	];
	const files = new Map(names.map(([name, text]) => [join(folder, name), text]));
	let changed = false;
	for (const [file, text] of files) {
		const renamed = inOtherCase(file, listed);
		if (renamed && !files.has(renamed)) removeFile(renamed);
		if (hasContent(file, text)) continue;
		writeAtomically(file, text);
		if (listed.includes(file)) announceChange(file);
		changed = true;
	}
	removeOldGates(folder, index);
	for (const file of listFiles(folder)) {
		// Another tool may be writing here too.
		const isWanted = files.has(file) || file.endsWith(TEMPORARY_SUFFIX);
		if (!isWanted && isGenerated(file)) removeFile(file);
	}
	return changed;
}

/** An editor may take a replaced file for a new one, and keep the old text until it hears of a change. */
function announceChange(file: string): void {
	// A file that has gone by then needs no notice.
	setTimeout(() => utimes(file, new Date(), new Date(), () => {}), SETTLING_MS);
}

/** Gives the tsconfig its file, with just the macros' types, unless there is one that will do. */
export function ensureIndex(folder: string, { isMapped = false } = {}): void {
	const index = readSource(join(folder, INDEX));
	const willDo = isMapped ? index === INDEX_HEADER || hasGate(index ?? '') : index !== undefined;
	if (!willDo) writeFolder(folder, INDEX_HEADER);
}
