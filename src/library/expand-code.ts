import { isComponent } from '../compiler/detect.js';
import { formatDiagnostic } from '../compiler/diagnostic.js';
import { isSvelteModule, MACRO_HINT } from '../compiler/index.js';
import { readIfMatches } from '../files/read.js';
import { detachCode } from './detach-code.js';
import { MENTION } from './names.js';
import type { Plan } from './plan.js';

/**
 * Plans the expansion of the macros that are left in one file, and the change of its imports. The
 * compiler takes it to be at `seenAs`, for its imports and in messages.
 */
export async function expandCode(
	plan: Plan,
	file: string,
	inlineRuntime: boolean,
	seenAs = file
): Promise<void> {
	const source = readIfMatches(file, MACRO_HINT, MENTION);
	if (source === undefined) return;

	const dependencies: string[] = [];
	const onDependency = (other: string) => dependencies.push(other);
	const result = await plan.transformer.transform(source, {
		...plan.request(seenAs),
		onDependency
	});
	if (result && !isComponent(file) && !isSvelteModule(file)) {
		throw new Error(
			`${seenAs} has macros, but Svelte would not compile the runes that they become. ` +
				'Give its source a name that ends in .svelte.ts or .svelte.js.'
		);
	}
	plan.warnings.push(...(result?.warnings ?? []).map(formatDiagnostic));

	const text = detachCode(file, result?.code ?? source, {
		runtime: plan.runtime,
		inlineRuntime,
		types: plan.typesFrom(file)
	});
	plan.texts.set(file, text);
	plan.dependencies.set(file, dependencies);
}
