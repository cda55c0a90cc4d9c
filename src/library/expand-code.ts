import { join } from 'node:path';
import { isComponent } from '../compiler/detect.js';
import { formatDiagnostic } from '../compiler/diagnostic.js';
import { isSvelteModule, MACRO_HINT } from '../compiler/index.js';
import { relativeSpecifier } from '../files/paths.js';
import { readIfMatches } from '../files/read.js';
import { detachCode } from './detach-code.js';
import { MENTION, TYPES_MODULE } from './names.js';
import type { Plan } from './plan.js';

/** Plans the expansion of the macros that are left in one file, and the change of its imports. */
export async function expandCode(plan: Plan, file: string, inlineRuntime: boolean): Promise<void> {
	const source = readIfMatches(file, MACRO_HINT, MENTION);
	if (source === undefined) return;

	const result = await plan.transformer.transform(source, plan.request(file));
	if (result && !isComponent(file) && !isSvelteModule(file)) {
		throw new Error(
			`${file} has macros, but Svelte would not compile the runes that they become. ` +
				'Give its source a name that ends in .svelte.ts or .svelte.js.'
		);
	}
	plan.warnings.push(...(result?.warnings ?? []).map(formatDiagnostic));

	const text = detachCode(file, result?.code ?? source, {
		runtime: plan.runtime,
		inlineRuntime,
		types: relativeSpecifier(file, join(plan.output, TYPES_MODULE))
	});
	plan.texts.set(file, text);
}
