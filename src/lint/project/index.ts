import type { Node } from '../../compiler/ast.js';
import type { SourceFile } from '../../compiler/diagnostic.js';
import { compile, type Compiled, type Ref, type Shape } from '../../compiler/index.js';
import { nameOnDisk } from '../../files/paths.js';
import { readSource } from '../../files/read.js';
import { shapeOf, type ImportRequest, type Located } from '../../shapes/evaluate.js';
import { Finder } from '../../shapes/finder.js';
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
		const { analysis } = this.linted;
		const shapes = [...analysis.wanted].map(
			([at, ref]) => [at, this.#shape(ref, this.linted, at)] as const
		);
		return compile(analysis, new Map(shapes));
	}

	/** The shape of the origin that an expression names, if all of it can be told. */
	shapeOf(source: Source, factory: Node): Shape | undefined {
		const shape = orFault(() => this.#shape(source.refs.of(factory), source, factory.start));
		return shape instanceof Error || !shape.complete ? undefined : shape;
	}

	/** The file that has an export, through `export *` too. */
	exporter(request: ImportRequest): Source | undefined {
		const found = orFault(() => this.#finder.findNow(request));
		return !found || found instanceof Error ? undefined : this.#open(found.file);
	}

	#shape(ref: Ref, { file }: Source, at: number): Shape {
		const lookup = shapeOf(ref, file, at);
		let step = lookup.next();
		while (!step.done) step = lookup.next(this.#find(step.value));
		return step.value;
	}

	#find(request: ImportRequest): Located | undefined {
		const found = this.#finder.findNow(request);
		this.lostTrack ||= !found;
		return found;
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
