// Finds what an import refers to, through `export *` too.
import { fail, type SourceFile } from '../compiler/diagnostic.js';
import { errors } from '../compiler/errors.js';
import type { Exports } from '../compiler/index.js';
import { LIMITS } from '../compiler/limits.js';
import type { ImportRequest, Located, TracedFile } from './located.js';
import { isForeignPackage, showsOrigins } from './packages.js';
import { run, wait, type Eventually, type Steps } from './steps.js';

export interface Host {
	resolve(specifier: string, importer: string): Promise<string | undefined> | string | undefined;
	/** Undefined if there is no such file. */
	read(filename: string): string | undefined;
	/** The result depends on this text of this file. */
	depend(filename: string, text: string): void;
	exportsOf(file: SourceFile): Exports | undefined;
	/** The name that a file has on the disk, whose case may differ. */
	nameOnDisk(filename: string): string;
}

type Star = Exports['stars'][number];

/** For each barrel, which `export *` seems to give each name. It only sets the order of the search. */
const hints = new WeakMap<Exports, Eventually<Map<string, Star>>>();
const DECLARED_NAME = /\bexport\s+(?:const|let|function|class)\s+([^\s=:(<]+)/g;
const LARGE_BARREL = 8;

export class Finder {
	#files = new Map<string, Eventually<TracedFile | undefined>>();

	constructor(readonly host: Host) {}

	find = async (request: ImportRequest): Promise<Located | undefined> => run(this.#find(request));

	/** The same, for a host that resolves at once. */
	findNow = (request: ImportRequest) => run(this.#find(request)) as Located | undefined;

	*#find(request: ImportRequest): Steps<Located | undefined> {
		const { source, importer } = request;
		const file = yield* this.#open(source, importer);
		const found = file && (yield* this.#export(file, request, new Set(), 0));
		if (found) return found;
		if (file) this.#checkCase(request, file);
		// It may be CommonJS, or left out of the build.
		if (file ? file.isForeign : this.#isForeign(source, importer)) {
			return {
				ref: { kind: 'foreign' },
				file: { isForeign: true, ...(file ?? { filename: source, source: '' }) }
			};
		}
	}

	*#export(
		file: TracedFile,
		request: ImportRequest,
		seen: Set<string>,
		depth: number
	): Steps<Located | undefined> {
		const { name } = request;
		if (seen.has(file.filename)) return;
		seen.add(file.filename);
		if (depth > LIMITS.depth) fail(request.importer, request.start, errors.lookup_too_deep());
		this.host.depend(file.filename, file.source);
		// Without the name or a star in its text, a file is not worth parsing.
		if (!file.source.includes(name) && !/\bexport\s*[*/]/.test(file.source)) return;

		const exports = this.host.exportsOf(file);
		const ref = exports?.named.get(name);
		if (ref) return { ref, file };
		if (!exports || name === 'default') return;

		const likely =
			exports.stars.length > LARGE_BARREL && (yield* this.#hints(exports, file)).get(name);
		for (const { source } of likely ? [likely, ...exports.stars] : exports.stars) {
			const next = yield* this.#open(source, file);
			const found = next && (yield* this.#export(next, request, seen, depth + 1));
			if (found) return found;
		}
	}

	#hints(exports: Exports, barrel: SourceFile): Steps<Map<string, Star>> {
		if (!hints.has(exports)) hints.set(exports, run(this.#readHints(exports, barrel)));
		return wait(hints.get(exports)!);
	}

	*#readHints({ stars }: Exports, barrel: SourceFile): Steps<Map<string, Star>> {
		const byName = new Map<string, Star>();
		for (const star of stars) {
			try {
				const file = yield* this.#open(star.source, barrel);
				for (const [, name] of file?.source.matchAll(DECLARED_NAME) ?? []) byName.set(name!, star);
			} catch {
				// A file that cannot be read is reported by the search, if it gets that far.
			}
		}
		return byName;
	}

	#open(specifier: string, importer: TracedFile): Steps<TracedFile | undefined> {
		const key = `${importer.filename}\0${specifier}`;
		if (!this.#files.has(key)) this.#files.set(key, run(this.#locate(specifier, importer)));
		return wait(this.#files.get(key));
	}

	/** Some bundlers give a path that does not exist, or leave the endings to a later plugin. */
	*#locate(specifier: string, importer: TracedFile): Steps<TracedFile | undefined> {
		const endings = ['.ts', '.js', '/index.ts', '/index.js'];
		const others = /\.[cm]?js$/.test(specifier)
			? [specifier.replace(/js$/, 'ts')]
			: endings.map((ending) => specifier + ending);
		for (const candidate of [specifier, ...others]) {
			let filename: string | undefined;
			try {
				filename = yield* wait(this.host.resolve(candidate, importer.filename));
			} catch {
				// The bundler reports an import that is really missing, in its own words.
			}
			const source = filename && this.host.read(filename);
			if (!filename || source === undefined) continue;
			const isForeign = !showsOrigins(source) && this.#isForeign(specifier, importer, filename);
			return { filename, source, isForeign };
		}
	}

	#isForeign(specifier: string, importer: TracedFile, filename?: string): boolean {
		if (/^[.#]/.test(specifier)) return !!importer.isForeign;
		return isForeignPackage(specifier, importer.filename, filename, (path) => this.host.read(path));
	}

	#checkCase({ importer, source, start }: ImportRequest, { filename }: SourceFile): void {
		if (!source.endsWith('.svelte') || !filename.endsWith('.svelte')) return;
		const asked = source.slice(source.lastIndexOf('/') + 1);
		const found = this.host.nameOnDisk(filename);
		if (found !== asked && found.toLowerCase() === asked.toLowerCase()) {
			fail(importer, start, errors.import_case_mismatch(source, found));
		}
	}
}
