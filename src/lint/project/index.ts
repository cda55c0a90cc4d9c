import type { Node } from '../../compiler/ast.js';
import type { SourceFile } from '../../compiler/diagnostic.js';
import {
	compile,
	type Compiled,
	type Shape,
	type Shapes,
	type Wanted
} from '../../compiler/index.js';
import { nameOnDisk } from '../../files/paths.js';
import { readSource } from '../../files/read.js';
import type { ImportRequest } from '../../shapes/evaluate.js';
import { Finder } from '../../shapes/finder.js';
import { lookUpShapesNow } from '../../shapes/lookup.js';
import { createSyncResolver } from './resolve.js';
import { orFault, Source, sourceOf } from './source.js';

/** The file that is linted, whose text may be unsaved, and the files on disk that it leads to. */
export class Project {
	/** Some import was not followed to its end, though the build may be able to. */
	lostTrack = false;
	#sources = new Map<string, Source | undefined>();
	#finder: Finder;

	constructor(readonly linted: Source) {
		const { filename, source } = linted.file;
		this.#sources.set(filename, linted);
		this.#finder = new Finder({
			resolve: createSyncResolver(filename),
			read: (other) => (other === filename ? source : readOrSkip(other)),
			depend() {},
			exportsOf: (file) => this.#open(file)?.analysis.exports,
			nameOnDisk
		});
	}

	/** Throws an `OriginError`, as the build would. */
	compile(): Compiled {
		const { analysis, file } = this.linted;
		return compile(analysis, this.#shapes(file, analysis.wanted));
	}

	/** The shape of the origin that an expression names, if all of it can be told. */
	shapeOf(source: Source, factory: Node): Shape | undefined {
		const { file, refs } = source;
		const at = factory.start;
		const shape = orFault(() => this.#shapes(file, new Map([[at, refs.of(factory)]])).get(at)!);
		return shape instanceof Error || !shape.complete ? undefined : shape;
	}

	/** The file that has an export, through `export *` too. */
	exporter(request: ImportRequest): Source | undefined {
		const found = orFault(() => this.#finder.findNow(request));
		return !found || found instanceof Error ? undefined : this.#open(found.file);
	}

	#shapes(file: SourceFile, wanted: Wanted): Shapes {
		return lookUpShapesNow(file, wanted, (request) => {
			const found = this.#finder.findNow(request);
			this.lostTrack ||= !found;
			return found;
		});
	}

	/** A fault in another file is reported there. */
	#open(file: SourceFile): Source | undefined {
		if (!this.#sources.has(file.filename)) {
			const source = sourceOf(file);
			this.#sources.set(file.filename, source instanceof Source ? source : undefined);
		}
		return this.#sources.get(file.filename);
	}
}

function readOrSkip(filename: string): string | undefined {
	const text = orFault(() => readSource(filename));
	return text instanceof Error ? undefined : text;
}
