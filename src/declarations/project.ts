import { dirname, join } from 'node:path';
import type { CompilerOptions } from 'typescript';
import { findNearest } from '../files/find.js';
import { GLOBALS, ownFile, resolveFromHere } from '../files/own-package.js';
import { isDeclaration } from '../files/paths.js';
import { isGenerated } from './marker.js';
import type { Compiler } from './toolchain.js';

export interface Project {
	options: CompilerOptions;
	/** Files that nothing imports but that the types may depend on. */
	ambient: string[];
	/** The files that the settings were read from, or were looked for in. */
	configs: string[];
}

export const findConfig = (file: string): string | undefined =>
	findNearest(dirname(file), ['tsconfig.json', 'jsconfig.json']);

/** The user's settings, changed to emit declarations and nothing else. */
export function readProject(ts: Compiler, config: string | undefined, lib?: string): Project {
	const configs: string[] = [];
	const parsed = config === undefined ? undefined : parseConfig(ts, config, configs);
	const own = parsed?.options ?? { strict: true };
	const resolvesExports = (own.moduleResolution ?? 0) >= ts.ModuleResolutionKind.Node16;
	return {
		options: {
			target: ts.ScriptTarget.ESNext,
			...own,
			...(!resolvesExports && {
				module: ts.ModuleKind.ESNext,
				moduleResolution: ts.ModuleResolutionKind.Bundler
			}),
			paths: {
				// svelte-package knows `$lib` with no config.
				...(lib && { $lib: [lib], '$lib/*': [join(lib, '*')] }),
				...own.paths,
				// Under pnpm, TypeScript would find no name for the types that the macros return.
				[GLOBALS]: [ownFile('dist/globals.d.ts')]
			},
			pathsBasePath: own.pathsBasePath ?? lib ?? ownFile('.'),
			allowJs: true,
			jsx: ts.JsxEmit.Preserve,
			declaration: true,
			declarationMap: true,
			emitDeclarationOnly: true,
			newLine: ts.NewLineKind.LineFeed,
			// Finding type errors is svelte-check's job.
			noCheck: true,
			noEmit: false,
			noEmitOnError: false,
			isolatedDeclarations: false,
			composite: false,
			incremental: false,
			outFile: undefined,
			rootDir: undefined,
			outDir: undefined,
			declarationDir: undefined,
			// Nothing is written, so it does not matter what a file would overwrite.
			suppressOutputPathCheck: true
		},
		configs,
		ambient: [
			resolveFromHere('svelte2tsx/svelte-shims-v4.d.ts'),
			ownFile('dist/globals.d.ts'),
			// The types that the Vite plugin generates would add each component's props a second time.
			...(parsed?.fileNames ?? []).filter(
				(file) => isDeclaration(file) && !/\.svelte\.[^/]*$/.test(file) && !isGenerated(file)
			)
		]
	};
}

function parseConfig(ts: Compiler, file: string, seen: string[]) {
	const host = {
		...ts.sys,
		readFile: (name: string) => (seen.push(name), ts.sys.readFile(name)),
		fileExists: (name: string) => (seen.push(name), ts.sys.fileExists(name))
	};
	seen.push(file);
	return ts.parseJsonConfigFileContent(readConfig(ts, file), host, dirname(file), undefined, file);
}

/** What one tsconfig says, without those that it extends. */
export function readConfig(ts: Compiler, file: string): object {
	const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
	if (!error) return config;
	throw new Error(
		`Cannot read ${file}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`
	);
}
