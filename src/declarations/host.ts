import { resolve } from 'node:path';
import type { CompilerHost, CompilerOptions, SourceFile } from 'typescript';
import { isComponent } from '../compiler/detect.js';
import { GLOBALS, ownFile } from '../files/own-package.js';
import { isDeclaration, toPosix } from '../files/paths.js';
import { componentModule, isTypeScript, type Component } from './component-module.js';
import { isHandWritten } from './marker.js';
import { referByName } from './references.js';
import type { Toolchain } from './toolchain.js';

/** Parsed files, kept between programs with the input that each was made from. */
export type ParseCache = Map<string, { input: string; parsed: SourceFile }>;

/** Each file's imports, as paths by specifier. */
export type Imports = Map<string, Map<string, string>>;

const VIRTUAL = /(?<=\.svelte)\.[jt]sx$/;
const LOOKUP = /\.d\.svelte\.ts$/;

/** Makes TypeScript print instances and props by name. See `Named` in types/origin.ts. */
const BY_NAME = '\ndeclare global { var __svelteOriginByName: true; }';

export const realPath = (name: string) => resolve(name.replace(VIRTUAL, ''));

/**
 * Shows components to TypeScript as modules. `X.svelte` goes by the name `X.svelte.tsx` (or `.jsx`),
 * because `X.svelte.ts` may be a real file.
 */
export function createHost(
	toolchain: Toolchain,
	options: CompilerOptions,
	described: Map<string, Component>,
	cache: ParseCache
) {
	const { ts } = toolchain;
	const base = ts.createCompilerHost(options);
	const resolutions = ts.createModuleResolutionCache(
		process.cwd(),
		base.getCanonicalFileName,
		options
	);
	const globals = ownFile('dist/globals.d.ts');
	const imports: Imports = new Map();
	const failures = new Map<string, unknown>();

	const componentAt = (filename: string): Component =>
		described.get(filename) ?? { filename, source: ts.sys.readFile(filename) ?? '' };

	function nameOf(file: string): string {
		if (!isComponent(file)) return toPosix(file);
		return `${toPosix(file)}.${isTypeScript(componentAt(resolve(file)).source) ? 'tsx' : 'jsx'}`;
	}

	// For './X.svelte', TypeScript looks for `X.d.svelte.ts` before anything else.
	function standsForComponent(name: string): boolean {
		const component = name.replace(LOOKUP, '.svelte');
		if (component === name || !ts.sys.fileExists(component)) return false;
		return ![name, `${component}.d.ts`].some(isHandWritten);
	}

	function convert(component: Component): string {
		try {
			return componentModule(toolchain, component);
		} catch (error) {
			failures.set(component.filename, error);
			return '';
		}
	}

	const host: CompilerHost = {
		...base,
		fileExists: (name) => standsForComponent(name) || base.fileExists(name),
		realpath: (name) => {
			if (!standsForComponent(name)) return base.realpath!(name);
			return base.realpath!(name.replace(LOOKUP, '.svelte')).replace(/\.svelte$/, '.d.svelte.ts');
		},

		getSourceFile(name, settings) {
			const component = VIRTUAL.test(name) ? componentAt(realPath(name)) : undefined;
			const input = component ? JSON.stringify(component) : base.readFile(name);
			if (input === undefined) return undefined;
			const cached = cache.get(name);
			if (cached?.input === input) return cached.parsed;

			const kind = /\.[cm]?jsx?$/.test(name) ? ts.ScriptKind.JS : ts.ScriptKind.TS;
			const code = component ? convert(component) : input;
			const declared = resolve(name) === globals ? code + BY_NAME : code;
			const text = isDeclaration(name) ? declared : referByName(ts, code, kind);
			const parsed = ts.createSourceFile(name, text, settings, false, component && kind);
			if (!failures.has(realPath(name))) cache.set(name, { input, parsed });
			return parsed;
		},

		resolveModuleNameLiterals: (literals, importer, _reference, _options, file) =>
			literals.map((literal) => {
				// The project may have another copy of this package, or none.
				if (literal.text === GLOBALS) {
					return { resolvedModule: { resolvedFileName: toPosix(globals), extension: '.d.ts' } };
				}
				const mode = ts.getModeForUsageLocation(file, literal, options);
				const found = ts.resolveModuleName(
					literal.text,
					importer,
					options,
					host,
					resolutions,
					undefined,
					mode
				);
				let { resolvedModule } = found;
				if (!resolvedModule) return found;
				if (standsForComponent(resolvedModule.resolvedFileName)) {
					const name = nameOf(resolvedModule.resolvedFileName.replace(LOOKUP, '.svelte'));
					resolvedModule = { resolvedFileName: name, extension: name.slice(-'.tsx'.length) };
				}
				const known = imports.get(realPath(importer)) ?? new Map<string, string>();
				known.set(literal.text, realPath(resolvedModule.resolvedFileName));
				imports.set(realPath(importer), known);
				return { ...found, resolvedModule };
			})
	};

	return { host, nameOf, imports, failures };
}
