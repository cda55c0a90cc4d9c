// `Stock.svelte` and `Stock.svelte.ts` both have their types in `Stock.svelte.d.ts`. Where the disk
// ignores case, so has `stock.svelte.ts`.
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { isComponent } from '../compiler/detect.js';
import { foldCase } from '../files/paths.js';
import { declarationOf, nameSome } from './names.js';
import type { Plan } from './plan.js';

/** Whether a component or a module has such a namesake on this disk. */
export function sharesDeclaration(file: string): boolean {
	if (isComponent(file)) return [`${file}.js`, `${file}.ts`].some(existsSync);
	return /\.svelte\.[jt]s$/.test(file) && existsSync(file.slice(0, -'.js'.length));
}

/** The module keeps the usual name, and the component takes another that TypeScript knows. */
export function declarationFor(file: string): string {
	const givesWay = isComponent(file) && sharesDeclaration(file);
	return givesWay ? file.replace(/\.svelte$/, '.d.svelte.ts') : declarationOf(file);
}

/** This disk keeps them apart, but a consumer's may not. Neither can go, as `exports` may name it. */
export function warnOfNamesakes(plan: Plan, declarations: string[]): void {
	const seen = new Map<string, string>();
	const pairs = declarations.flatMap((file) => {
		const other = seen.get(foldCase(file));
		seen.set(foldCase(file), file);
		return other ? `${relative(plan.output, other)} with ${relative(plan.output, file)}` : [];
	});
	if (pairs.length === 0) return;
	plan.warnings.push(
		`Windows and macOS will confuse ${nameSome(pairs)}, so consumers there lose types. ` +
			'Rename one source of each pair, so that they differ in more than case.'
	);
}
