import { relative, resolve } from 'node:path';
import type { Diagnostic } from '../compiler/diagnostic.js';
import type { NativeParser } from '../compiler/index.js';
import { matchAliases } from '../files/aliases.js';
import { createResolver } from '../files/resolver.js';
import { checkPaths, type SvelteOriginPreprocessOptions } from '../options.js';
import type { Transformer } from '../transform/transformer.js';
import { coverage, unmapGeneratedCode } from './coverage.js';
import { writeTransformed, type OutputOptions } from './output.js';
import type { SourceMap } from './source-map.js';

export const NAME = 'svelte-origin';

export interface Target {
	filename: string;
	isComponent: boolean;
	/** Svelte does not compile it, so it is only checked for macros. */
	isPlain?: boolean;
	/** The module to import the runtime's runes from, if modules are not to declare them. */
	kits?: string;
	/** It goes straight into a bundle, which a preprocessor's output may not. */
	bundled?: boolean;
	parser?: NativeParser;
}

/** What a bundler does for the expansion of one file. */
export interface Host {
	/** A path; `false` for a module that is no file; `undefined` to try without the bundler. */
	resolve(specifier: string, importer: string): Promise<string | false | undefined>;
	/** `text` is what was read, unless the file is unreadable. */
	watch(file: string, text?: string): void;
	warn(diagnostic: Diagnostic): void;
}

export interface Expansion {
	code: string;
	/** Makes the map, with `name` as its source. That takes time, so ask only if it is wanted. */
	map(name: string): SourceMap;
}

/**
 * SvelteKit makes the plugin anew for its client build, which then finds the server build's work.
 * The cache goes by each file's text and knows no options, so any two expanders can share it.
 */
let shared: WeakRef<Transformer> | undefined;

async function loadTransformer(): Promise<Transformer> {
	const { Transformer } = await import('../transform/transformer.js');
	const transformer = shared?.deref() ?? new Transformer();
	shared = new WeakRef(transformer);
	return transformer;
}

/** The compiler with the options applied, as the plugin and the preprocessor share it. */
export class Expander {
	#transformer?: Promise<Transformer>;
	#options: SvelteOriginPreprocessOptions;
	#output: () => OutputOptions;
	#resolvers;
	#started = false;
	root: string;

	constructor(options: SvelteOriginPreprocessOptions, output: () => OutputOptions) {
		this.#options = options;
		this.#output = output;
		this.root = resolve(options.root ?? '.');
		this.#resolvers = this.#createResolvers();
	}

	/** Takes the bundler's root, unless the options name one. */
	adoptRoot(root: string | undefined): void {
		if (root === undefined || this.#options.root !== undefined) return;
		this.root = resolve(root);
		this.#resolvers = this.#createResolvers();
	}

	/** Files that wait for the compiler are then all parsed at once, so a build loads it first. */
	load(): Promise<Transformer> {
		return (this.#transformer ??= loadTransformer());
	}

	/** Returns `undefined` if the file has no macros. Throws `OriginError`. */
	async expand(source: string, target: Target, host: Host): Promise<Expansion | undefined> {
		// Not sooner, as SvelteKit generates its tsconfig after it has read our options.
		if (!this.#started) checkPaths(this.#options, this.root);
		this.#started = true;
		const transformer = await this.load();
		if (target.isPlain) return void transformer.checkPlainModule({ ...target, source });
		const dependencies: string[] = [];
		let failure: unknown;
		const result = await transformer.transform(source, {
			...target,
			resolve: (specifier, importer) =>
				this.#resolve(specifier, importer, host, (error) => void (failure ??= error)),
			onDependency(file, text) {
				host.watch(file, text);
				dependencies.push(file);
			}
		});
		if (!result) return undefined;

		// An unreadable config is the real reason for a shape that is unknown.
		if (failure && result.warnings.length) throw failure;
		for (const warning of result.warnings) host.warn(warning);
		if (this.#options.debug) this.#log(target.filename, dependencies);
		writeTransformed(target.filename, result.code, this.#output());
		return {
			code: result.code,
			map(name) {
				const { names, mappings } = result.map;
				const map: SourceMap = {
					version: 3,
					sources: [name],
					sourcesContent: [source],
					names,
					mappings
				};
				return coverage.isMeasured() ? unmapGeneratedCode(result.code, map) : map;
			}
		};
	}

	async forget(file: string): Promise<void> {
		await this.#transformer?.then((transformer) => transformer.forget(file));
	}

	#createResolvers() {
		const options = { ...this.#options, root: this.root };
		return {
			aliases: matchAliases(options.aliases ?? {}, this.root),
			standalone: createResolver(options)
		};
	}

	async #resolve(
		specifier: string,
		importer: string,
		host: Host,
		onFailure: (error: unknown) => undefined
	): Promise<string | undefined> {
		const { aliases, standalone } = this.#resolvers;
		const alone = () => standalone(specifier, importer).catch(onFailure);
		const aliased = aliases(specifier).length > 0 && (await alone());
		const found = aliased || (await host.resolve(specifier, importer));
		return found === undefined ? alone() : found || undefined;
	}

	#log(filename: string, dependencies: string[]): void {
		const [name, ...read] = [filename, ...dependencies].map((file) => relative(this.root, file));
		console.log(`[${NAME}] expanded ${name}${read.length ? `, reading ${read.join(', ')}` : ''}`);
	}
}
