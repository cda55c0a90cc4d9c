import { analyseFile, compile, dependsOnShapes, MACRO_HINT } from '../compiler/index.js';
import type {
	Analysis,
	Compiled,
	Exports,
	FileKind,
	Links,
	NativeParser,
	Shapes,
	Wanted
} from '../compiler/index.js';
import { OriginError, type SourceFile } from '../compiler/diagnostic.js';
import { isScript } from '../files/paths.js';
import { readSource, statFile } from '../files/read.js';
import { remember } from './recent.js';

/** What is known about one version of a file. */
export interface Entry extends SourceFile {
	kind: FileKind;
	exports: Exports;
	dependsOnShapes: boolean;
	/** Only for a file with macros, and dropped once it is compiled, to free the syntax tree. */
	analysis?: Analysis;
	compiled?: { wanted: Wanted; key: string; result: Compiled };
}

export interface Settings extends Links {
	/** The bundler's own parser. It changes no result. */
	parser?: NativeParser;
}

/** Files that are deleted without notice would otherwise stay for ever. */
const MAX_FILES = 20_000;

/** An edit in the same tick of the disk's clock leaves no trace in the file's times. */
const CLOCK_TICK_MS = 2_100;
const FINE_CLOCK_TICK_MS = 50;

/** Holds the latest version of each file, so that it is read and parsed once for each change. */
export class FileCache {
	#texts = new Map<string, { stamp: string; source: string }>();
	#entries = new Map<string, Entry>();

	read(filename: string): string | undefined {
		const stats = statFile(filename);
		if (!stats) return void this.forget(filename);
		const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
		const known = this.#texts.get(filename);
		if (known?.stamp === stamp) return known.source;

		const tick = stats.ctimeMs % 1000 ? FINE_CLOCK_TICK_MS : CLOCK_TICK_MS;
		const settled = Date.now() - stats.ctimeMs > tick;
		const source = readSource(filename);
		if (settled && source !== undefined)
			remember(this.#texts, filename, { stamp, source }, MAX_FILES);
		return source;
	}

	entry(file: SourceFile, kind: FileKind, { parser }: Settings): Entry {
		const { filename, source } = file;
		const key = keyOf(filename);
		const known = this.#entries.get(key);
		if (known?.kind === kind && known.source === source) return known;
		const analysis = analyseFile(file, kind, parser);
		const entry: Entry = {
			filename,
			source,
			kind,
			exports: analysis.exports,
			dependsOnShapes: dependsOnShapes(analysis)
		};
		if (analysis.macros.size) entry.analysis = analysis;
		remember(this.#entries, key, entry, MAX_FILES);
		return entry;
	}

	/** A file that only passes origins on may be in any syntax, and its faults are not ours to report. */
	exportsOf(file: SourceFile, settings: Settings): Exports | undefined {
		try {
			const entry = this.entry(file, isScript(file.filename) ? 'module' : 'component', settings);
			// Its turn may be far off, and syntax trees that pile up slow all parsing down, Svelte's too.
			if (entry.analysis && !entry.dependsOnShapes) compiledOf(entry, new Map(), settings);
			return entry.exports;
		} catch (error) {
			if (error instanceof OriginError && !MACRO_HINT.test(file.source)) return;
			throw error;
		}
	}

	forget(filename: string): void {
		this.#texts.delete(filename);
		this.#entries.delete(keyOf(filename));
	}
}

/** Compiles a file that has macros, unless it has been with these very shapes and links. */
export function compiledOf(
	entry: Entry,
	shapes: Shapes,
	{ kits, bundled, parser }: Settings
): Compiled {
	// Most modules outlast edits to their parents.
	const key = JSON.stringify([kits, bundled, entry.dependsOnShapes && [...shapes.values()]]);
	if (entry.compiled?.key !== key) {
		const analysis = entry.analysis ?? analyseFile(entry, entry.kind, parser);
		const result = compile(analysis, shapes, { kits, bundled });
		entry.compiled = { wanted: analysis.wanted, key, result };
		entry.analysis = undefined;
	}
	return entry.compiled.result;
}

/** On Windows, bundlers and resolvers spell one path with different separators. */
const keyOf = (filename: string): string => filename.replaceAll('\\', '/');
