import { basename, relative } from 'node:path';
import { isComponent } from '../compiler/detect.js';
import { RUNTIME_MODULE } from '../compiler/index.js';
import { withoutMapComment } from '../declarations/emitter.js';
import { loadToolchain } from '../declarations/toolchain.js';
import { relativeSpecifier } from '../files/paths.js';
import { readIfMatches, readSource } from '../files/read.js';
import { detachDeclaration } from './detach-declaration.js';
import { IMPORTS_RUNTIME, MENTION, nameSome } from './names.js';
import type { Plan } from './plan.js';
import { repairDeclarations } from './repair-declarations.js';
import { findPackaging, sourceOf, type Packaging } from './source-folder.js';

export interface Listing {
	code: string[];
	declarations: string[];
	maps: string[];
}

/** Plans declarations that have the real types and need nothing from this package. */
export async function planDeclarations(plan: Plan, listing: Listing, input?: string) {
	const { code, declarations, maps } = listing;
	const toolchain = await loadToolchain();
	const compiled = code.filter((file) => IMPORTS_RUNTIME.test(plan.texts.get(file) ?? ''));
	const packaging = findPackaging({ folder: plan.output, code, compiled }, input);
	if (input !== undefined && !packaging) {
		throw new Error(`${input} does not have the sources of the code in ${plan.output}.`);
	}
	warnOfLostTypes(plan, compiled, packaging);
	const inPlace = { input: plan.output, output: plan.output };
	const repairs = await repairDeclarations(plan, toolchain, packaging ?? inPlace, code);

	for (const file of new Set([...declarations, ...repairs.keys()])) {
		await plan.attempt(() => {
			const detach = (text: string) => detachDeclaration(toolchain.ts, text, plan.typesFrom(file));
			const repair = repairs.get(file);
			const old = repair ? readSource(file) : readIfMatches(file, MENTION);
			const kept = old === undefined ? undefined : detach(old);
			const text = repair && detach(repair.text);

			// Where svelte-package was right, its text stays, and so its map stays true.
			if (!repair || text === undefined || text === withoutMapComment(kept ?? '')) {
				if (kept !== undefined) plan.texts.set(file, kept);
			} else if (maps.includes(`${file}.map`)) {
				// The map goes first, since a rerun takes a right declaration to have a right map.
				plan.texts.set(`${file}.map`, declarationMap(file, repair.source, repair.mappings));
				plan.texts.set(file, `${text}//# sourceMappingURL=${encodeURI(basename(file))}.map`);
			} else {
				plan.texts.set(file, text);
			}
		});
	}
}

/** A component's props come from its source, or else from macros that are still in it. */
function warnOfLostTypes(plan: Plan, compiled: string[], packaging?: Packaging): void {
	const lost = compiled
		.filter((file) => isComponent(file) && readSource(file)!.includes(RUNTIME_MODULE))
		.filter((file) => !packaging || !sourceOf(file, packaging))
		.map((file) => relative(plan.output, file));
	if (lost.length === 0) return;
	plan.warnings.push(
		`The source of ${nameSome(lost)} was not found, so the declarations may lack props. ` +
			'Name the folder that was given to svelte-package with --input.'
	);
}

function declarationMap(declaration: string, source: string, mappings: string): string {
	return JSON.stringify({
		version: 3,
		file: basename(declaration),
		sources: [relativeSpecifier(declaration, source)],
		names: [],
		mappings
	});
}
