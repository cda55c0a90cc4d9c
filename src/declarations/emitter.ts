import { dirname, resolve } from 'node:path';
import type { Program } from 'typescript';
import { messageOf } from '../compiler/diagnostic.js';
import { GLOBALS, ownFile } from '../files/own-package.js';
import type { Component } from './component-module.js';
import { EmitCache } from './emit-cache.js';
import { realPath, type Imports } from './host.js';
import { misfitOf } from './misfits.js';
import { Programs } from './programs.js';
import { findConfig } from './project.js';
import { replaceSpecifiers } from './syntax.js';
import type { Compiler, Toolchain } from './toolchain.js';

export interface Emitted {
	text: string;
	/** Those of its declaration map. */
	mappings: string;
}

export type Declaration = (Emitted | { error: string }) & {
	/** The paths of the files that it imports, by specifier. */
	imports: Map<string, string>;
	/** Every file that it imports, directly or not. */
	dependencies: Set<string>;
	/** The error, if a component's annotation does not fit its origins. Asking takes time. */
	misfit(): string | undefined;
};

/** Gives the declarations of components and modules, in memory. */
export class Emitter {
	#toolchain: Toolchain;
	#programs: Programs;
	#configOf: typeof findConfig;
	#cache = new EmitCache<Emitted | string>();

	/**
	 * `lib` is the folder that `$lib` means if the project's settings do not say. `tsconfig` serves
	 * every file, in place of the nearest.
	 */
	constructor(toolchain: Toolchain, lib?: string, tsconfig?: string) {
		this.#toolchain = toolchain;
		this.#programs = new Programs(toolchain, { lib });
		this.#configOf = tsconfig ? () => tsconfig : findConfig;
	}

	/**
	 * `components` has those that use macros, whether or not they are among `files`. `onRead` hears
	 * of every source and setting that TypeScript reads.
	 */
	emit(
		files: string[],
		components: Map<string, Component>,
		onRead?: (file: string) => void
	): Map<string, Declaration> {
		const { ts } = this.#toolchain;
		const declarations = new Map<string, Declaration>();

		for (const config of new Set(files.map(this.#configOf))) {
			const members = files.filter((file) => this.#configOf(file) === config);
			const { program, configs, nameOf, imports, failures } = this.#programs.create(
				config,
				members,
				components
			);
			const sources = program.getSourceFiles().map(({ fileName }) => realPath(fileName));
			for (const file of [...configs, ...sources]) onRead?.(file);
			const cached = this.#cache.reader(ts, program, (file) => reachable(file, imports));

			for (const file of members) {
				const outcome = failures.has(file)
					? messageOf(failures.get(file))
					: cached(file, () => emitOne(ts, program, nameOf(file)));
				declarations.set(file, {
					...(typeof outcome === 'string'
						? { error: `${file}: Cannot write its declaration. ${outcome}` }
						: outcome),
					imports: imports.get(file) ?? new Map(),
					dependencies: reachable(file, imports),
					misfit: () => misfitOf(ts, program, nameOf(file), components.get(file))
				});
			}
		}
		return declarations;
	}
}

/** A file's declaration, or why it has none. */
function emitOne(ts: Compiler, program: Program, name: string): Emitted | string {
	const file = program.getSourceFile(name);
	if (!file) return 'TypeScript could not read it.';
	const emitted = { text: '', mappings: '' };
	const { diagnostics, emitSkipped } = program.emit(file, (output, text) => {
		if (output.endsWith('.map')) emitted.mappings = JSON.parse(text).mappings;
		else emitted.text = nameGlobals(ts, withoutMapComment(text), name);
	});
	if (!emitSkipped) return emitted;
	const reasons = diagnostics.map(({ messageText }) =>
		ts.flattenDiagnosticMessageText(messageText, ' ')
	);
	return [...new Set(reasons), 'Export the types that it uses, or annotate it.'].join(' ');
}

export const withoutMapComment = (text: string): string =>
	text.replace(/(?<=^|\n)\/\/# sourceMappingURL=.*\s*$/, '');

/** TypeScript writes a path to the globals if the project's settings do not name them. */
function nameGlobals(ts: Compiler, text: string, file: string): string {
	if (!text.includes('dist/globals')) return text;
	const globals = ownFile('dist/globals');
	return replaceSpecifiers(ts, text, (specifier) =>
		resolve(dirname(file), specifier.replace(/\.js$/, '')) === globals ? GLOBALS : undefined
	);
}

function reachable(file: string, imports: Imports): Set<string> {
	const found = new Set(imports.get(file)?.values());
	// A set's iterator also visits what is added on the way.
	for (const known of found) for (const next of imports.get(known)?.values() ?? []) found.add(next);
	return found;
}
