// svelte2tsx maps its output to the text that it was given. This leads on to the author's text.
import type { Range } from '../compiler/ast.js';
import type { PropsLines } from '../offer/in-place.js';
import {
	ATOM,
	ERRORS_ONLY,
	IGNORE,
	VERBATIM,
	type Directive,
	type Output,
	type Segment
} from './protocol.js';

/** A stretch of the text with the added lines in it. */
interface Stretch extends Range {
	/** Where the author's text has the same characters. */
	from?: number;
	isAuthors?: boolean;
	blames?: Range;
}

/** An error in the added lines is dropped, unless they blame it on a place in the component. */
export function withoutLines(output: Output, lines: PropsLines | undefined): Output {
	if (!lines) return output;
	const stretches = stretchesOf(lines);
	const mappings: Segment[] = [];
	const ignored: Range[] = [];
	for (const segment of output.mappings) {
		for (const [part, { start, from, isAuthors, blames }] of split(segment, stretches)) {
			const [at, length, original, originalLength, ...rest] = part;
			if (blames) {
				mappings.push([at, length, blames.start, blames.end - blames.start, ATOM, ERRORS_ONLY]);
				continue;
			}
			if (from !== undefined) {
				mappings.push([at, length, from + original - start, originalLength, ...rest]);
			}
			if (!isAuthors) ignored.push({ start: at, end: at + length });
		}
	}
	return ignoring({ ...output, mappings }, ignored);
}

/** Drops the errors in these ranges of the output too. */
export function ignoring(output: Output, ranges: Range[]): Output {
	const earlier = output.diagnosticDirectives.directives.map(([, , start, end]) => ({
		start,
		end
	}));
	// Directives may not overlap.
	const directives: Directive[] = [];
	for (const { start, end } of [...earlier, ...ranges].sort((a, b) => a.start - b.start)) {
		const last = directives.at(-1);
		if (last && start <= last[3]) last[3] = Math.max(last[3], end);
		else directives.push([0, 0, start, end, IGNORE]);
	}
	return { ...output, diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [], directives } };
}

function stretchesOf({ at, pieces }: PropsLines): Stretch[] {
	let end = at;
	const added = pieces.map(({ text, copies, blames }) => ({
		start: end,
		end: (end += text.length),
		from: copies?.start,
		blames
	}));
	return [
		{ start: 0, end: at, from: 0, isAuthors: true },
		...added,
		{ start: end, end: Infinity, from: at, isAuthors: true }
	];
}

/** The parts of a segment, each with the one stretch that it lies in. */
function split(segment: Segment, stretches: Stretch[]): [Segment, Stretch][] {
	const [at, length, start, originalLength, kind, ...features] = segment;
	if (kind !== VERBATIM) {
		const stretch = stretches.find(({ end }) => start < end)!;
		const clipped = Math.min(originalLength, stretch.end - start);
		return [[[at, length, start, clipped, kind, ...features], stretch]];
	}
	return stretches.flatMap((stretch): [Segment, Stretch][] => {
		const first = Math.max(start, stretch.start);
		const size = Math.min(start + length, stretch.end) - first;
		return size > 0 ? [[[at + first - start, size, first, size, kind, ...features], stretch]] : [];
	});
}
