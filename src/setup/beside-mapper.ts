// Where TypeScript 7 runs our content mapper, the generated types would declare each component a
// second time. An editor on an older TypeScript still needs them, so they are hidden from 7 alone.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { HEADER } from '../declarations/marker.js';
import { hashOf } from '../declarations/memo.js';

const GATE = 'before-typescript-7-';

export interface Gate {
	/** The comment by which the index refers to it. */
	reference: string;
	/** The types, and a package that leads only the older versions to them. */
	files: [name: string, text: string][];
}

export function gateFor(types: string): Gate {
	// Named by content: the editor takes no notice of a change to such a file, but reads a new one.
	const name = GATE + hashOf(types);
	const typesVersions = { '<7.1': { '*': [`../${name}-types.d.ts`] } };
	return {
		reference: `/// <reference types="./${name}" resolution-mode="require" />\n`,
		files: [
			[`${name}-types.d.ts`, types],
			[`${name}/none.d.ts`, `${HEADER}export {};\n`],
			[`${name}/package.json`, JSON.stringify({ types: 'none.d.ts', typesVersions })]
		]
	};
}

export const hasGate = (index: string): boolean => index.includes(`types="./${GATE}`);

/** Removes the gates that the index no longer refers to. */
export function removeOldGates(folder: string, index: string): void {
	for (const entry of readdirSync(folder, { withFileTypes: true })) {
		const isOld = entry.isDirectory() && entry.name.startsWith(GATE) && !index.includes(entry.name);
		if (isOld) rmSync(join(folder, entry.name), { recursive: true, force: true });
	}
}
