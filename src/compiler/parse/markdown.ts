// The parts of Markdown that look like code or tags and are not, as mdsvex reads them.
import { matchAt } from './expression-end.js';

const FRONT_MATTER = /^\uFEFF?(---|\+\+\+)[ \t]*\r?\n[^]*?^\1[ \t]*$/my;
const MARKS = /`+|~+/y;
/** Indentation, and the marks of quotations and lists. */
const BEFORE_FENCE = /^(?:[\s>]|[-+*]\s|\d+[.)]\s)*$/;
const AFTER_FENCE = /[^`\n]*(?:\n|$)/y;
const TICKS_OR_BLANK_LINE = /`+|\n[ \t\r]*\n/g;
const AUTOLINK = /<[^\s<>@{"']+?(?:@|:\/\/)[^\s<>]+>/y;
/** As in `[text](<my page.md>)`. */
const DESTINATION = /(?<=\]\()<[^\n<>]*>/y;

/** Any component but a `.svelte` file may be Markdown, as mdsvex takes whatever ending it is given. */
export const mayBeMarkdown = (filename: string): boolean => !filename.endsWith('.svelte');

export const frontMatterEnd = (source: string): number =>
	matchAt(FRONT_MATTER, source, 0)?.length ?? 0;

/** The end of the link that a `<` starts, unless it starts a tag. */
export function linkEnd(source: string, start: number): number | undefined {
	const link = matchAt(AUTOLINK, source, start) ?? matchAt(DESTINATION, source, start);
	return link === undefined ? undefined : start + link.length;
}

/** Reads the backticks or tildes at `start`, and the code sample that they open, if they do. */
export function readSample(source: string, start: number): { end: number; isSample: boolean } {
	const marks = matchAt(MARKS, source, start)!;
	const from = start + marks.length;
	const end = opensFence(source, start, marks)
		? fenceEnd(source, from, marks)
		: marks[0] === '`' && spanEnd(source, from, marks);
	return { end: end || from, isSample: !!end };
}

function opensFence(source: string, start: number, marks: string): boolean {
	return (
		marks.length >= 3 &&
		BEFORE_FENCE.test(source.slice(source.lastIndexOf('\n', start) + 1, start)) &&
		matchAt(AFTER_FENCE, source, start + marks.length) !== undefined
	);
}

/** A fence that is left open runs to the end of the file. */
function fenceEnd(source: string, from: number, marks: string): number {
	const closing = new RegExp(`^[ \\t>]*${marks}${marks[0]}*[ \\t]*$`, 'gm');
	closing.lastIndex = from;
	return closing.test(source) ? closing.lastIndex : source.length;
}

/** A span ends at as many backticks, within its paragraph. */
function spanEnd(source: string, from: number, marks: string): number | undefined {
	TICKS_OR_BLANK_LINE.lastIndex = from;
	for (let found; (found = TICKS_OR_BLANK_LINE.exec(source)?.[0])?.startsWith('`');) {
		if (found === marks) return TICKS_OR_BLANK_LINE.lastIndex;
	}
}
