import { Findings, Source, type SourceFile } from '../../compiler/findings/index.js';
import { nameOnDisk } from '../../files/paths.js';
import { readSource } from '../../files/read.js';
import { Finder } from '../../shapes/finder.js';
import { lookUpShapesNow } from '../../shapes/lookup.js';
import { Tracer } from '../../shapes/trace.js';
import { createSyncResolver } from './resolve.js';
import { orFault, sourceOf } from './source.js';

/** The file that is linted, whose text may be unsaved, and the files on disk that it leads to. */
export class Project {
	readonly findings: Findings;
	/** Some import was not followed to its end, though the build may be able to. */
	lostTrack = false;
	#sources = new Map<string, Source | undefined>();

	constructor(linted: Source) {
		const { filename, source } = linted.file;
		this.#sources.set(filename, linted);
		const resolve = createSyncResolver(filename);
		const finderOf = (exports: 'exports' | 'valueExports') =>
			new Finder({
				resolve,
				read: (other) => (other === filename ? source : orNothing(() => readSource(other))),
				depend() {},
				exportsOf: (file) => this.#open(file)?.[exports],
				nameOnDisk
			});
		const origins = finderOf('exports');
		const values = finderOf('valueExports');

		this.findings = new Findings(linted, {
			shapes: (file, wanted) =>
				lookUpShapesNow(file, wanted, (request) => {
					const found = origins.findNow(request);
					this.lostTrack ||= !found;
					return found;
				}),
			shapeOf: ({ ref, file }) =>
				orNothing(() => lookUpShapesNow(file, new Map([[0, ref]]), values.findNow).get(0)),
			follow: (start) =>
				orNothing(() => {
					const lookup = new Tracer(start.file, 0).value(start, 0);
					let step = lookup.next();
					while (!step.done) step = lookup.next(values.findNow(step.value));
					return step.value;
				})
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

function orNothing<Result>(run: () => Result): Result | undefined {
	const result = orFault(run);
	return result instanceof Error ? undefined : result;
}
