// What svelte2tsx's output needs before TypeScript 7 checks it as TypeScript 6 would.
import type { Range } from '../compiler/ast.js';
import { findScripts } from '../compiler/index.js';
import { parseCode } from '../compiler/parse/javascript.js';
import { tagsOf } from '../offer/jsdoc.js';
import { ATOM, ERRORS_ONLY, VERBATIM, type Output, type Segment } from './protocol.js';

export function repair(output: Output, source: string): Output {
	const mayImport = output.extension === '.js' && source.includes('@import');
	const lifted = mayImport ? importComments(source).reduce(lift, output) : output;
	return { ...lifted, mappings: placeMarkup(lifted.mappings, source) };
}

function importComments(source: string): Range[] {
	const comments: Range[] = [];
	for (const { start, end } of findScripts(source)) {
		parseCode(source.slice(start, end), false, {
			onComment(isBlock, content, from, to) {
				if (isBlock && content[0] === '*') comments.push({ start: start + from, end: start + to });
			}
		});
	}
	return comments.filter((comment) => {
		const tags = tagsOf(source, comment);
		return tags.length > 0 && tags.every(({ name }) => name === 'import');
	});
}

/** The instance script becomes a function, and an `@import` can stand only at the top level. */
function lift(output: Output, { start, end }: Range): Output {
	const { text, mappings } = output;
	const around = mappings.find(
		([, length, from, , kind]) => kind === VERBATIM && from <= start && end <= from + length
	);
	if (!around) return output;
	const [at, length, from, , , ...features] = around;
	const copy = (to: number, first: number, last: number): Segment[] =>
		last > first ? [[to, last - first, first, last - first, VERBATIM, ...features]] : [];
	const [first, last] = [at + start - from, at + end - from];
	const rest = [...copy(at, from, start), ...copy(last, end, from + length)];
	const without = text.slice(0, first) + ' '.repeat(end - start) + text.slice(last);
	return {
		...output,
		text: `${without}\n${text.slice(first, last)};`,
		mappings: [
			...mappings.flatMap((segment) => (segment === around ? rest : [segment])),
			...copy(text.length + 1, start, end)
		]
	};
}

/**
 * An error in code that has no segment, such as the `children` of a component that takes none,
 * would be at the top of the file. This puts it on the markup that comes just before.
 */
function placeMarkup(mappings: Segment[], source: string): Segment[] {
	const scripts = findScripts(source);
	const isMarkup = ([, , at]: Segment) =>
		!scripts.some(({ tagStart, tagEnd }) => tagStart <= at && at < tagEnd);
	return mappings.flatMap((segment, index): Segment[] => {
		const [at, length, from, size] = segment;
		const next = mappings[index + 1];
		const gap = next && isMarkup(segment) && isMarkup(next) ? next[0] - at - length : 0;
		return gap > 0 ? [segment, [at + length, gap, from, size, ATOM, ERRORS_ONLY]] : [segment];
	});
}
