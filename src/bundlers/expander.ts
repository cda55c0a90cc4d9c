import { relative, resolve } from 'node:path';
import type { Diagnostic } from '../compiler/diagnostic.js';
import { matchAliases } from '../files/aliases.js';
import { createResolver } from '../files/resolver.js';
import type { SvelteOriginPreprocessOptions } from '../options.js';
import type { Transformer } from '../transform/transformer.js';
import { writeTransformed, type OutputOptions } from './output.js';

export const NAME = 'svelte-origin';

export interface Target {
	filename: string;
	isComponent: boolean;
}

/** What a bundler does for the expansion of one file. */
export interface Host {
	/** A path; `false` for a module that is no file; `undefined` to try without the bundler. */
	resolve(specifier: string, importer: string): Promise<string | false | undefined>;
	watch(file: string): void;
	warn(diagnostic: Diagnostic): void;
}

export interface SourceMap {
	version: 3;
	sources: string[];
	sourcesContent: string[];
	names: string[];
	mappings: string;
}

export interface Expansion {
	code: string;
	/** Makes the map, with `name` as its source. That takes time, so ask only if it is wanted. */
	map(name: string): SourceMap;
}

/** The compiler with the options applied, as the plugin and the preprocessor share it. */
export class Expander {
	#transformer?: Promise<Transformer>;
	#options: SvelteOriginPreprocessOptions;
	#output: () => OutputOptions;
	#resolvers;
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

	/** Returns `undefined` if the file has no macros. Throws `OriginError`. */
	async expand(source: string, target: Target, host: Host): Promise<Expansion | undefined> {
		this.#transformer ??= import('../transform/transformer.js').then(
			({ Transformer }) => new Transformer()
		);
		const transformer = await this.#transformer;
		const dependencies = new Set<string>();
		const result = await transformer.transform(source, {
			...target,
			resolve: (specifier, importer) => this.#resolve(specifier, importer, host),
			onDependency(file) {
				if (!dependencies.has(file)) host.watch(file);
				dependencies.add(file);
			}
		});
		if (!result) return undefined;

		for (const warning of result.warnings) host.warn(warning);
		if (this.#options.debug) this.#log(target.filename, dependencies);
		writeTransformed(target.filename, result.code, this.#output());
		return {
			code: result.code,
			map(name) {
				const { names, mappings } = result.map;
				return { version: 3, sources: [name], sourcesContent: [source], names, mappings };
			}
		};
	}

	async forget(file: string): Promise<void> {
		(await this.#transformer)?.forget(file);
	}

	#createResolvers() {
		const options = { ...this.#options, root: this.root };
		return {
			aliases: matchAliases(options.aliases ?? {}, this.root),
			standalone: createResolver(options)
		};
	}

	async #resolve(specifier: string, importer: string, host: Host): Promise<string | undefined> {
		const { aliases, standalone } = this.#resolvers;
		const aliased = aliases(specifier).length > 0 && (await standalone(specifier, importer));
		const found = aliased || (await host.resolve(specifier, importer));
		return found === undefined ? standalone(specifier, importer) : found || undefined;
	}

	#log(filename: string, dependencies: Set<string>): void {
		const [name, ...read] = [filename, ...dependencies].map((file) => relative(this.root, file));
		console.log(`[${NAME}] expanded ${name}${read.length ? `, reading ${read.join(', ')}` : ''}`);
	}
}
