// A fault in one component, reported so that the rest of the project is still checked.
import {
	formatDiagnostic,
	messageOf,
	OriginError,
	type SourceFile
} from '../compiler/diagnostic.js';
import { findScripts } from '../compiler/index.js';
import { EXPECT, type Output } from './protocol.js';
import { SyntaxFault } from './syntax.js';

export interface Fault {
	start: number;
	message: string;
}

/** How the Svelte compiler and svelte2tsx place an error. Only lines count from 1. */
interface Placed {
	start?: { line: number; column: number };
}

export function faultOf(error: unknown, { filename, source }: SourceFile): Fault {
	if (error instanceof SyntaxFault) return { start: error.at, message: error.message };
	if (!(error instanceof OriginError)) {
		const { line = 1, column = 0 } = (error as Placed | undefined)?.start ?? {};
		return { start: offsetOf(source, line, column), message: messageOf(error).split('\n')[0]! };
	}
	if (error.filename !== filename) {
		const start = findScripts(source).at(-1)?.tagStart ?? 0;
		return { start, message: formatDiagnostic({ ...error, frame: '' }) };
	}
	return {
		start: offsetOf(source, error.line, error.column - 1),
		message: `${error.reason} (${error.code})`
	};
}

function offsetOf(source: string, line: number, column: number): number {
	const before = source.split('\n', line - 1);
	return Math.min(
		before.reduce((sum, { length }) => sum + length + 1, column),
		source.length
	);
}

/**
 * A module that makes TypeScript report the fault. The protocol's own `diagnostics` count as syntax
 * errors, and one of them hides every type error in the project. An expected error that does not
 * come is reported in our words too, and hides nothing.
 */
export function reportOf({ start, message }: Fault, source: string): Output {
	const text = 'export {};';
	// svelte-check misreads a report that underlines a line break.
	const length = source.charAt(start).trim().length;
	return {
		text,
		extension: '.ts',
		mappings: [],
		diagnosticDirectives: {
			unusedExpectDirectiveDiagnostics: [{ code: 1, messageText: message }],
			directives: [[start, length, 0, text.length, EXPECT]]
		}
	};
}
