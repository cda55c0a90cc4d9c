import { basename, join } from 'node:path';
import { isComponent } from '../compiler/detect.js';
import { RUNTIME_MODULE } from '../compiler/index.js';
import { withoutMapComment } from '../declarations/emitter.js';
import { loadToolchain } from '../declarations/toolchain.js';
import { relativeSpecifier } from '../files/paths.js';
import { readIfMatches, readSource } from '../files/read.js';
import { detachDeclaration } from './detach-declaration.js';
import { MENTION, TYPES_MODULE } from './names.js';
import type { Plan } from './plan.js';
import { repairDeclarations } from './repair-declarations.js';
import { findSourceFolder } from './source-folder.js';

export interface Listing {
	code: string[];
	declarations: string[];
	maps: string[];
}

/** Plans declarations that have the real types and need nothing from this package. */
export async function planDeclarations(plan: Plan, { code, declarations, maps }: Listing) {
	const toolchain = await loadToolchain();
	const folder = plan.root && findSourceFolder(plan.root, plan.output, code);
	if (!folder) warnOfLostTypes(plan, code);
	const repairs = await repairDeclarations(plan, toolchain, folder ?? plan.output, code);

	for (const file of new Set([...declarations, ...repairs.keys()])) {
		await plan.attempt(() => {
			const types = relativeSpecifier(file, join(plan.output, TYPES_MODULE));
			const detach = (text: string) => detachDeclaration(toolchain.ts, text, types);
			const repair = repairs.get(file);
			const old = repair ? readSource(file) : readIfMatches(file, MENTION);
			const kept = old === undefined ? undefined : detach(old);
			const text = repair && detach(repair.text);

			// Where svelte-package was right, its text stays, and so its map stays true.
			if (!repair || text === undefined || text === withoutMapComment(kept ?? '')) {
				if (kept !== undefined) plan.texts.set(file, kept);
			} else if (maps.includes(`${file}.map`)) {
				plan.texts.set(file, `${text}//# sourceMappingURL=${encodeURI(basename(file))}.map`);
				plan.texts.set(`${file}.map`, declarationMap(file, repair.source, repair.mappings));
			} else {
				plan.texts.set(file, text);
			}
		});
	}
}

function warnOfLostTypes(plan: Plan, code: string[]): void {
	for (const file of code.filter(isComponent)) {
		if (!plan.texts.has(file) || !readSource(file)?.includes(RUNTIME_MODULE)) continue;
		plan.warnings.push(
			`${file} is already compiled and its source was not found, so its declaration may lack props.`
		);
	}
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
