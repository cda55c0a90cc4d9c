import { inspect } from 'node:util';
import type { PartialMessage } from 'esbuild';
import { formatDiagnostic, type Diagnostic, type OriginError } from '../compiler/diagnostic.js';
import { withoutByteOrderMark } from '../files/text.js';

// A diagnostic counts columns from 1, and all of these tools from 0.

export function toRollupLog(diagnostic: Diagnostic) {
	const { filename, line, column, code, frame } = diagnostic;
	return {
		// SvelteKit shows an error that has no name as "[object Object]".
		name: 'OriginError',
		message: formatDiagnostic({ ...diagnostic, frame: '' }),
		code,
		id: filename,
		loc: { file: filename, line, column: column - 1 },
		frame
	};
}

export function toEsbuildMessage(diagnostic: Diagnostic, source: string): PartialMessage {
	const { filename, line, column, reason, code } = diagnostic;
	const lineText = withoutByteOrderMark(source).split(/\r?\n/, line)[line - 1] ?? '';
	// esbuild counts bytes.
	const bytes = Buffer.byteLength(lineText.slice(0, column - 1));
	return {
		id: code,
		text: `${reason} (${code})`,
		location: { file: filename, line, column: bytes, lineText }
	};
}

/** webpack shows the message and the stack, and nothing else. */
export function toWebpackError(diagnostic: Diagnostic): Error {
	const message = formatDiagnostic(diagnostic);
	return Object.assign(new Error(message), { stack: '', hideStack: true });
}

/** Adds the position that Svelte's tools look for, which they take to be in the component. */
export function toSvelteError(error: OriginError, component: string): OriginError {
	// svelte-check logs the error, and our stack would bury the place.
	Object.defineProperty(error, inspect.custom, { value: () => error.message });
	if (error.filename !== component) return error;
	const start = { line: error.line, column: error.column - 1 };
	return Object.assign(error, { start, end: start });
}
