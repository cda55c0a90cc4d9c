import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { isComponent } from '../../compiler/detect.js';
import { messageOf } from '../../compiler/diagnostic.js';
import { Emitter, type Declaration, type Emitted } from '../../declarations/emitter.js';
import { isHandWritten } from '../../declarations/marker.js';
import { readConfig } from '../../declarations/project.js';
import type { Toolchain } from '../../declarations/toolchain.js';
import { matchAliases, type AliasMatcher } from '../../files/aliases.js';
import { isDeclaration, toPosix } from '../../files/paths.js';
import { declarationOf } from '../names.js';
import { resolveAliases, type Macros } from '../repair-declarations.js';
import { markupError } from './syntax.js';

export interface Settings {
	root: string;
	input: string;
	aliases: Record<string, string>;
	tsconfig?: string;
}

export interface Job extends Macros {
	sources: string[];
}

export interface Declared {
	/** By source. They still refer to this package. */
	declarations: Map<string, Emitted>;
	hasMaps: boolean;
	/** Each file that they are made from. */
	read: string[];
	warnings: string[];
	errors: string[];
}

const canBeDeclared = (file: string) =>
	/\.(svelte|[cm]?[jt]s|[jt]sx)$/.test(file) &&
	!isDeclaration(file) &&
	!isHandWritten(declarationOf(file));

/** Makes every declaration of a library in svelte-package's stead, so that each is made once. */
export class Declarer {
	#toolchain: Toolchain;
	#input: string;
	#tsconfig: string | undefined;
	#aliases: AliasMatcher;
	#emitter: Emitter;

	constructor(toolchain: Toolchain, settings: Settings) {
		const { root, input, aliases, tsconfig } = settings;
		this.#toolchain = toolchain;
		this.#input = input;
		this.#tsconfig = tsconfig;
		this.#aliases = matchAliases(aliases, root);
		// As in svelte-package, markup that cannot be parsed is an error.
		const svelte2tsx: Toolchain['svelte2tsx'] = (source, options) =>
			toolchain.svelte2tsx(source, { ...options, emitOnTemplateError: false });
		this.#emitter = new Emitter({ ...toolchain, svelte2tsx }, aliases.$lib, tsconfig);
	}

	declare(job: Job): Declared {
		const read: string[] = [];
		const declared = { declarations: new Map(), hasMaps: false, read, warnings: [], errors: [] };
		try {
			this.#fill(declared, job);
			return declared;
		} catch (error) {
			return { ...declared, errors: [messageOf(error)] };
		}
	}

	#fill(declared: Declared, { sources, withMacros, components }: Job): void {
		const { ts } = this.#toolchain;
		const { read, warnings, errors } = declared;
		const all = this.#emitter.emit(sources.filter(canBeDeclared), components, (it) =>
			read.push(it)
		);
		const { included, hasMaps } = this.#readConfig();
		const wanted = withImports([...included, ...withMacros], all);
		declared.hasMaps = hasMaps;

		for (const [source, declaration] of all) {
			const usesMacros = () => [...declaration.dependencies].some((file) => withMacros.has(file));
			if (!wanted.has(source) && !usesMacros()) continue;
			if ('error' in declaration) {
				const fault = this.#markupError(source);
				const isFatal = fault !== undefined || withMacros.has(source);
				(isFatal ? errors : warnings).push(fault ?? declaration.error);
			} else {
				const text = resolveAliases(ts, declaration, source, this.#input, this.#aliases);
				declared.declarations.set(source, { text, mappings: declaration.mappings });
			}
		}
	}

	#markupError(filename: string): string | undefined {
		if (!isComponent(filename)) return;
		return markupError(this.#toolchain, { filename, source: readFileSync(filename, 'utf8') });
	}

	/** svelte-package puts the input in place of `include` and `files`, and keeps `exclude`. */
	#readConfig(): { included: string[]; hasMaps: boolean } {
		const { ts } = this.#toolchain;
		const input = this.#input;
		const file = this.#tsconfig;
		const base = file ? dirname(file) : input;
		const own = file ? readConfig(ts, file) : {};
		const include = [toPosix(join(relative(base, input), '**/*'))];
		const { fileNames, options } = ts.parseJsonConfigFileContent(
			{ ...own, include, files: [] },
			ts.sys,
			base,
			undefined,
			file,
			undefined,
			[{ extension: 'svelte', isMixedContent: true, scriptKind: ts.ScriptKind.Deferred }]
		);
		return { included: fileNames.map((name) => resolve(name)), hasMaps: !!options.declarationMap };
	}
}

function withImports(files: string[], declarations: Map<string, Declaration>): Set<string> {
	return new Set(files.flatMap((file) => [file, ...(declarations.get(file)?.dependencies ?? [])]));
}
