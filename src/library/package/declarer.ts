import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { isComponent } from '../../compiler/detect.js';
import { Emitter, type Declaration } from '../../declarations/emitter.js';
import { isHandWritten } from '../../declarations/marker.js';
import { findConfig } from '../../declarations/project.js';
import type { Toolchain } from '../../declarations/toolchain.js';
import { matchAliases, type AliasMatcher } from '../../files/aliases.js';
import { isDeclaration, toPosix } from '../../files/paths.js';
import { detachDeclaration } from '../detach-declaration.js';
import { declarationOf, packagedName } from '../names.js';
import { declarationFor } from '../namesakes.js';
import { planMapped } from '../plan-declarations.js';
import type { Plan } from '../plan.js';
import { resolveAliases, type Macros } from '../repair-declarations.js';
import type { Packaging } from '../source-folder.js';
import { markupError } from './syntax.js';

export interface Settings extends Packaging {
	root: string;
	aliases: Record<string, string>;
	tsconfig?: string;
	/** Hears of each file that the declarations are made from. */
	onRead(file: string): void;
}

const canBeDeclared = (file: string) =>
	/\.(svelte|[cm]?[jt]s|[jt]sx)$/.test(file) &&
	!isDeclaration(file) &&
	!isHandWritten(declarationOf(file));

/** Writes every declaration of a library in svelte-package's stead, so that each is made once. */
export class Declarer {
	#toolchain: Toolchain;
	#settings: Settings;
	#tsconfig: string | undefined;
	#aliases: AliasMatcher;
	#emitter: Emitter;

	constructor(toolchain: Toolchain, settings: Settings) {
		const { root, input, aliases, tsconfig = findConfig(join(input, 'index.ts')) } = settings;
		this.#toolchain = toolchain;
		this.#settings = settings;
		this.#tsconfig = tsconfig;
		this.#aliases = matchAliases(aliases, root);
		// As in svelte-package, markup that cannot be parsed is an error.
		const svelte2tsx: Toolchain['svelte2tsx'] = (source, options) =>
			toolchain.svelte2tsx(source, { ...options, emitOnTemplateError: false });
		this.#emitter = new Emitter({ ...toolchain, svelte2tsx }, aliases.$lib, tsconfig);
	}

	/** Adds the declarations of `sources` to a plan for the staged library. */
	declare(plan: Plan, sources: string[], { withMacros, components }: Macros): void {
		const { ts } = this.#toolchain;
		const { input, output, onRead } = this.#settings;
		const declarations = this.#emitter.emit(sources.filter(canBeDeclared), components, onRead);
		const { included, hasMaps } = this.#readConfig();
		const wanted = withImports([...included, ...withMacros], declarations);

		for (const [source, declaration] of declarations) {
			const usesMacros = [...declaration.dependencies].some((file) => withMacros.has(file));
			if (!wanted.has(source) && !usesMacros) continue;
			if ('error' in declaration) {
				const fault = this.#markupError(source);
				const isFatal = fault !== undefined || withMacros.has(source);
				(isFatal ? plan.errors : plan.warnings).push(fault ?? declaration.error);
				continue;
			}
			const file = declarationFor(join(plan.output, packagedName(relative(input, source))));
			const resolved = resolveAliases(ts, declaration, source, input, this.#aliases);
			const text = detachDeclaration(ts, resolved, plan.typesFrom(file));
			const delivered = join(output, relative(plan.output, file));
			if (hasMaps) planMapped(plan, file, { ...declaration, text, source }, delivered);
			else plan.texts.set(file, text);
		}
	}

	#markupError(filename: string): string | undefined {
		if (!isComponent(filename)) return;
		return markupError(this.#toolchain, { filename, source: readFileSync(filename, 'utf8') });
	}

	/** svelte-package puts the input in place of `include` and `files`, and keeps `exclude`. */
	#readConfig(): { included: string[]; hasMaps: boolean } {
		const { ts } = this.#toolchain;
		const { input } = this.#settings;
		const file = this.#tsconfig;
		const base = file ? dirname(file) : input;
		const own = file && ts.readConfigFile(file, ts.sys.readFile).config;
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
