import { basename } from 'node:path';
import { withoutMapComment, type Emitted } from '../declarations/emitter.js';
import { loadToolchain } from '../declarations/toolchain.js';
import { inOtherCase, relativeSpecifier } from '../files/paths.js';
import { readIfMatches, readSource, statFile } from '../files/read.js';
import { detachDeclaration } from './detach-declaration.js';
import { importsRuntime } from './imports-runtime.js';
import { warnOfLostTypes } from './lost-types.js';
import { MENTION } from './names.js';
import { warnOfNamesakes } from './namesakes.js';
import type { Plan } from './plan.js';
import { repairDeclarations } from './repair-declarations.js';
import { findPackaging } from './source-folder.js';

export interface Listing {
	code: string[];
	declarations: string[];
}

/** Plans declarations that have the real types and need nothing from this package. */
export async function planDeclarations(plan: Plan, listing: Listing, input?: string) {
	const { code, declarations } = listing;
	const toolchain = await loadToolchain();
	const compiled = code.filter((file) => importsRuntime(file, plan.texts.get(file) ?? ''));
	const packaging = findPackaging({ folder: plan.output, code, compiled }, input);
	if (input !== undefined && !packaging) {
		throw new Error(`${input} does not have the sources of the code in ${plan.output}.`);
	}
	warnOfLostTypes(toolchain.ts, plan, compiled, packaging);
	warnOfNamesakes(plan, declarations);
	const inPlace = { input: plan.output, output: plan.output };
	const repairs = await repairDeclarations(plan, toolchain, packaging ?? inPlace, code);

	// A declaration may be listed in the case of its namesake, and then goes by its right name.
	const misnamed = [...repairs.keys()].flatMap((file) => inOtherCase(file, declarations) ?? []);
	const listed = declarations.filter((file) => !misnamed.includes(file));

	for (const file of new Set([...listed, ...repairs.keys()])) {
		await plan.attempt(() => {
			const detach = (text: string) => detachDeclaration(toolchain.ts, text, plan.typesFrom(file));
			const repair = repairs.get(file);
			const old = repair ? readSource(file) : readIfMatches(file, MENTION);
			const kept = old === undefined ? undefined : detach(old);
			const text = repair && detach(repair.text);

			// Where svelte-package was right, its text stays, and so its map stays true.
			if (!repair || text === undefined || text === withoutMapComment(kept ?? '')) {
				if (kept !== undefined) plan.texts.set(file, kept);
			} else if (statFile(`${file}.map`)) {
				planMapped(plan, file, { ...repair, text });
			} else {
				plan.texts.set(file, text);
			}
		});
	}
}

/** Plans a declaration with its map, which must find the source from where the file ends up. */
export function planMapped(
	plan: Plan,
	file: string,
	{ text, mappings, source }: Emitted & { source: string },
	delivered = file
): void {
	const sources = [relativeSpecifier(delivered, source)];
	const map = { version: 3, file: basename(file), sourceRoot: '', sources, names: [], mappings };
	// The map goes first, since a rerun takes a right declaration to have a right map.
	plan.texts.set(`${file}.map`, JSON.stringify(map));
	plan.texts.set(file, `${text}//# sourceMappingURL=${encodeURI(basename(file))}.map`);
}
