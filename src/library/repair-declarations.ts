import { isComponent } from '../compiler/detect.js';
import { MACRO_HINT } from '../compiler/index.js';
import type { Component } from '../declarations/component-module.js';
import { Emitter, type Declaration, type Emitted } from '../declarations/emitter.js';
import { isHandWritten } from '../declarations/marker.js';
import { replaceSpecifiers } from '../declarations/syntax.js';
import type { Compiler, Toolchain } from '../declarations/toolchain.js';
import type { AliasMatcher } from '../files/aliases.js';
import { isInside, relativeSpecifier } from '../files/paths.js';
import { fileMatches, readIfMatches } from '../files/read.js';
import { declaresAny } from './lost-types.js';
import { declarationOf, packagedName } from './names.js';
import type { Plan } from './plan.js';
import { declarationFor, sharesDeclaration } from './namesakes.js';
import { sourceOf, type Packaging } from './source-folder.js';

/** What replaces one of svelte-package's declarations, and the file that it describes. */
export type Repairs = Map<string, Emitted & { source: string }>;

/**
 * svelte-package cannot see the props that macros give a component. Unless the tsconfig names the
 * globals, it also takes every macro for `any`, and so whatever any file derives from one. So each
 * file that mentions a macro is typed again, with all that import it, directly or not.
 */
export async function repairDeclarations(
	plan: Plan,
	toolchain: Toolchain,
	packaging: Packaging,
	packaged: string[]
): Promise<Repairs> {
	const folder = packaging.input;
	const inPlace = folder === packaging.output;
	const outputs = new Map<string, string>();
	for (const output of packaged) {
		const source = sourceOf(output, packaging);
		if (source && (inPlace || !isHandWritten(declarationOf(source)))) outputs.set(source, output);
	}

	const { withMacros, components } = await findMacros(plan, [...outputs.keys()]);
	// With no sources, a module has lost its types, and svelte-package's declaration is the best.
	const files = inPlace ? [...withMacros].filter(isComponent) : [...outputs.keys()];
	const repairs: Repairs = new Map();
	if (files.length === 0 || plan.errors.length > 0) return repairs;

	const verdicts = new Map<string, boolean>();
	const misleads = (file: string) => {
		if (!verdicts.has(file)) verdicts.set(file, mentionsMacro(file) || sharesDeclaration(file));
		return verdicts.get(file)!;
	};

	for (const [source, declaration] of new Emitter(toolchain, folder).emit(files, components)) {
		if (![source, ...declaration.dependencies].some(misleads)) continue;
		const target = declarationFor(outputs.get(source)!);
		if ('error' in declaration) {
			const isFatal = withMacros.has(source) || declaresAny(toolchain.ts, target);
			(isFatal ? plan.errors : plan.warnings).push(declaration.error);
		} else {
			const text = resolveAliases(toolchain.ts, declaration, source, folder);
			repairs.set(target, { text, mappings: declaration.mappings, source });
		}
	}
	return repairs;
}

export interface Macros {
	withMacros: Set<string>;
	/** Those that get props from a macro. */
	components: Map<string, Component>;
}

export async function findMacros(plan: Plan, sources: string[]): Promise<Macros> {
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
	return { withMacros, components };
}

/** A false alarm does no harm: the declaration comes out as svelte-package wrote it. */
const mentionsMacro = (file: string) => fileMatches(file, MACRO_HINT);

/** Consumers do not have the library's aliases, so imports of its own files become relative. */
export function resolveAliases(
	ts: Compiler,
	{ text, imports }: Declaration & Emitted,
	source: string,
	folder: string,
	aliases?: AliasMatcher
): string {
	return replaceSpecifiers(ts, text, (specifier) => {
		const file = imports.get(specifier);
		if (specifier.startsWith('.')) return undefined;
		const isOwn = file !== undefined && isInside(folder, file);
		const path = isOwn ? packagedName(file.replace(/\.d\.ts$/, '.ts')) : aliases?.(specifier)[0];
		return path && relativeSpecifier(source, path);
	});
}
