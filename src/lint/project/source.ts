import { OriginError, Source, type SourceFile } from '../../compiler/findings/index.js';
import { isScript } from '../../files/paths.js';
import { remember } from '../../transform/recent.js';

/** The result, or the fault in the user's code that there is in its place. */
export function orFault<Result>(run: () => Result): Result | OriginError {
	try {
		return run();
	} catch (error) {
		if (error instanceof OriginError) return error;
		throw error;
	}
}

/** An editor keeps ESLint running, so only the files that were last used are kept. */
const MAX_FILES = 200;
const known = new Map<string, { text: string; result: Source | OriginError }>();

export function sourceOf(file: SourceFile): Source | OriginError {
	let entry = known.get(file.filename);
	if (entry?.text !== file.source) {
		const kind = isScript(file.filename) ? 'module' : 'component';
		entry = { text: file.source, result: orFault(() => new Source(file, kind)) };
	}
	remember(known, file.filename, entry, MAX_FILES);
	return entry.result;
}
