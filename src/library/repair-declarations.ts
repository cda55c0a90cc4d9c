import { join, relative } from 'node:path';
import { isComponent } from '../compiler/detect.js';
import { MACRO_HINT } from '../compiler/index.js';
import type { Component } from '../declarations/component-module.js';
import { Emitter, type Declaration, type Emitted } from '../declarations/emitter.js';
import { isHandWritten } from '../declarations/marker.js';
import { replaceSpecifiers } from '../declarations/syntax.js';
import type { Compiler, Toolchain } from '../declarations/toolchain.js';
import { isInside, relativeSpecifier } from '../files/paths.js';
import { readIfMatches } from '../files/read.js';
import { declarationOf, packagedName } from './names.js';
import type { Plan } from './plan.js';
import { sourceOf, type Packaging } from './source-folder.js';

/** What replaces one of svelte-package's declarations, and the file that it describes. */
export type Repairs = Map<string, Emitted & { source: string }>;

/**
 * svelte-package types a component from its source, where it cannot see the props that macros give.
 * So the files with macros, and the modules that may have copied a wrong type, are typed again.
 */
export async function repairDeclarations(
	plan: Plan,
	toolchain: Toolchain,
	packaging: Packaging,
	packaged: string[]
): Promise<Repairs> {
	const folder = packaging.input;
	const inPlace = folder === packaging.output;
	const outputOf = (source: string) => join(packaging.output, relative(folder, source));
	const sources = packaged
		.flatMap((file) => sourceOf(file, packaging) ?? [])
		.filter((file) => inPlace || !isHandWritten(declarationOf(file)));

	const withMacros = new Set<string>();
	const components = new Map<string, Component>();
	for (const filename of sources) {
		await plan.attempt(async () => {
			const source = readIfMatches(filename, MACRO_HINT);
			const request = plan.request(filename);
			if (source === undefined || !(await plan.transformer.transform(source, request))) return;
			withMacros.add(filename);
			const description =
				isComponent(filename) && (await plan.transformer.describe(source, request));
			if (description) components.set(filename, { filename, source, description });
		});
	}

	// With no sources, a module has lost its types, and svelte-package's declaration is the best.
	const modules = inPlace ? [] : sources.filter((file) => !isComponent(file));
	const files = [...modules, ...[...withMacros].filter(isComponent)];
	const repairs: Repairs = new Map();
	if (withMacros.size === 0 || plan.errors.length > 0) return repairs;

	for (const [source, declaration] of new Emitter(toolchain, folder).emit(files, components)) {
		const needed = withMacros.has(source);
		if (!needed && ![...declaration.dependencies].some((file) => components.has(file))) continue;
		if ('error' in declaration) {
			(needed ? plan.errors : plan.warnings).push(declaration.error);
			continue;
		}
		const output = outputOf(source);
		// `X.svelte` and `X.svelte.js` would share `X.svelte.d.ts`. TypeScript knows this name too.
		const target = packaged.includes(`${output}.js`)
			? output.replace(/\.svelte$/, '.d.svelte.ts')
			: declarationOf(output);
		const text = resolveAliases(toolchain.ts, declaration, source, folder);
		repairs.set(target, { text, mappings: declaration.mappings, source });
	}
	return repairs;
}

/** Consumers do not have the library's aliases, so imports of its own files become relative. */
function resolveAliases(
	ts: Compiler,
	{ text, imports }: Declaration & Emitted,
	source: string,
	folder: string
): string {
	return replaceSpecifiers(ts, text, (specifier) => {
		const file = imports.get(specifier);
		if (!file || specifier.startsWith('.') || !isInside(folder, file)) return undefined;
		return relativeSpecifier(source, packagedName(file.replace(/\.d\.ts$/, '.ts')));
	});
}
