import type { SourceFile } from '../compiler/diagnostic.js';
import { analyseFile, MACRO_HINT } from '../compiler/index.js';
import type { Compiled, FileKind, Shapes, Wanted } from '../compiler/index.js';
import { nameOnDisk } from '../files/paths.js';
import { readSource } from '../files/read.js';
import { Finder, type Host } from '../shapes/finder.js';
import { lookUpShapes } from '../shapes/lookup.js';
import { describeComponent, type ComponentDescription } from './describe.js';
import { readExternalScripts, withExternalScripts } from './external-scripts.js';
import { compiledOf, FileCache, type Settings } from './file-cache.js';
import { EXTERNAL_SCRIPT_HINT } from './hint.js';
import { checkPlainModule } from './plain-module.js';
import { resolveAhead } from './resolve-ahead.js';

export interface Request extends Settings {
	/** Absolute, with no query. */
	filename: string;
	isComponent: boolean;
	resolve: Host['resolve'];
	/** Called for each other file that the result depends on, also when the transform then fails. */
	onDependency?(file: string, text?: string): void;
}

const kindOf = (request: Request): FileKind => (request.isComponent ? 'component' : 'module');

/** Compiles files, and remembers what it has parsed. */
export class Transformer {
	#cache = new FileCache();

	checkPlainModule = checkPlainModule;

	/** Undefined for a file without macros. */
	async transform(source: string, request: Request): Promise<Compiled | undefined> {
		const file = { filename: request.filename, source };
		const mayNameScripts = request.isComponent && EXTERNAL_SCRIPT_HINT.test(source);
		const scripts = mayNameScripts ? readExternalScripts(file) : [];
		if (scripts.length === 0) return this.#compile(source, request);
		for (const script of scripts) request.onDependency?.(script.filename, script.source);
		return withExternalScripts(file, scripts, (joined) => this.#compile(joined, request));
	}

	async #compile(source: string, request: Request): Promise<Compiled | undefined> {
		if (!MACRO_HINT.test(source)) return;
		const file = { filename: request.filename, source };
		// The bundler has decoded it already, and this is the trace that a wrong encoding leaves.
		if (source.includes('\uFFFD')) readSource(file.filename);

		const resolve = await resolveAhead(file, request.resolve);
		const entry = this.#cache.entry(file, kindOf(request), request);
		const wanted = (entry.analysis ?? entry.compiled)?.wanted;
		if (!wanted) return;
		const shapes = await this.#shapes(file, wanted, { ...request, resolve });
		return compiledOf(entry, shapes, request);
	}

	/** Undefined for a component that takes no props through macros. */
	async describe(source: string, request: Request): Promise<ComponentDescription | undefined> {
		if (!MACRO_HINT.test(source)) return;
		const file = { filename: request.filename, source };
		const { props, schemas, wanted } = analyseFile(file, kindOf(request));
		return props && describeComponent(props, schemas, await this.#shapes(file, wanted, request));
	}

	forget(filename: string): void {
		this.#cache.forget(filename);
	}

	#shapes(file: SourceFile, wanted: Wanted, request: Request): Promise<Shapes> {
		const reported = new Set([file.filename]);
		const depend = (filename: string, text?: string) => {
			if (!reported.has(filename)) request.onDependency?.(filename, text);
			reported.add(filename);
		};
		const finder = new Finder({
			resolve: (specifier, importer) => request.resolve(specifier, importer),
			read: (filename) => {
				try {
					return this.#cache.read(filename);
				} catch (error) {
					depend(filename);
					throw error;
				}
			},
			depend,
			exportsOf: (other) => this.#cache.exportsOf(other, request),
			nameOnDisk
		});
		return lookUpShapes(file, wanted, finder.find);
	}
}
