import type { Problem } from './errors.js';

/** A problem with its place in a file. Lines and columns count from 1. */
export interface Diagnostic {
	code: string;
	/** What is wrong and the remedy, without the place. */
	reason: string;
	filename: string;
	line: number;
	column: number;
	frame: string;
}

export interface SourceFile {
	filename: string;
	source: string;
}

/** Thrown for any fault in the user's input. Its `message` holds the place, code and frame too. */
export class OriginError extends Error implements Diagnostic {
	override name = 'OriginError';
	declare code: string;
	declare reason: string;
	declare filename: string;
	declare line: number;
	declare column: number;
	declare frame: string;

	constructor(diagnostic: Diagnostic) {
		super(formatDiagnostic(diagnostic));
		Object.assign(this, diagnostic);
	}
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
	const { filename, line, column, reason, code, frame } = diagnostic;
	return `${filename}:${line}:${column} ${reason} (${code})\n${frame}`.trimEnd();
}

export function fail(file: SourceFile, at: number | { start: number }, problem: Problem): never {
	throw new OriginError(locate(file, at, problem));
}

export function locate(
	{ filename, source }: SourceFile,
	at: number | { start: number },
	{ code, message, remedy }: Problem
): Diagnostic {
	const offset = typeof at === 'number' ? at : at.start;
	const bom = source.startsWith('\uFEFF') ? 1 : 0;
	const lines = source.slice(bom, offset).split('\n');
	const line = lines.length;
	const column = lines[line - 1]!.length + 1;
	const frame = codeFrame(source.slice(bom), line, column);
	return { code, reason: `${message} ${remedy}`, filename, line, column, frame };
}

const FRAME_LINES = 2;
const FRAME_WIDTH = 120;

function codeFrame(source: string, line: number, column: number): string {
	const first = Math.max(1, line - FRAME_LINES);
	const lines = source.split(/\r?\n/, line + FRAME_LINES).slice(first - 1);
	const gutter = String(first + lines.length - 1).length;
	// A minified line would flood the terminal, so only the part around the column shows.
	const left = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
	const untab = (text: string) => text.replaceAll('\t', '  ');

	return lines
		.flatMap((text, index) => {
			const number = String(first + index).padStart(gutter);
			const row = `${number} | ${untab(text.slice(left, left + FRAME_WIDTH))}`.trimEnd();
			if (first + index !== line) return row;
			const indent = ' '.repeat(untab(text.slice(left, column - 1)).length);
			return [row, `${' '.repeat(gutter)} | ${indent}^`];
		})
		.join('\n');
}

export const messageOf = (error: unknown): string =>
	error instanceof Error ? error.message : String(error);
