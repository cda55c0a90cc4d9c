// The module that TypeScript checks in place of a component. No fault in the component makes this throw.
import type { SourceFile } from '../compiler/diagnostic.js';
import { findScripts } from '../compiler/index.js';
import { blank } from '../compiler/parse/markup.js';
import type { Script } from '../compiler/parse/sections.js';
import type { PropsLines } from '../offer/in-place.js';
import { textOf } from '../offer/passage.js';
import type { Addition } from './additions.js';
import { IS_STRICT, type Convert } from './converter.js';
import { faultOf, reportOf } from './fault.js';
import type { Output, TransformResult } from './protocol.js';
import { repair } from './repairs.js';
import { ignoring, withoutLines } from './spans.js';
import { NOTHING, withUnknownComponent } from './unknown.js';

export async function mapComponent(
	file: SourceFile,
	{ lines, fault }: Addition,
	convert: Convert
): Promise<TransformResult> {
	const knowsProps = !fault;
	if (!fault) {
		const source = withLines(file.source, lines);
		try {
			return repair(withoutLines(await convert({ ...file, source }), lines), file.source);
		} catch (error) {
			const { start, message } = faultOf(error, { ...file, source });
			const added = source.length - file.source.length;
			const place = lines && start > lines.at ? Math.max(lines.at, start - added) : start;
			fault = { start: place, message };
		}
	}

	// A faulty component has that one error, and keeps what types it can for the files that import it.
	const output = await salvage(file, lines, knowsProps, convert);
	const quiet = ignoring(output, [{ start: 0, end: output.text.length }]);
	return { ...quiet, supplemental: [reportOf(fault, file.source)] };
}

async function salvage(
	{ filename, source }: SourceFile,
	lines: PropsLines | undefined,
	knowsProps: boolean,
	convert: Convert
): Promise<Output> {
	const attempt = (text: string) =>
		convert({ filename, source: text }, { isTolerant: true }).catch(() => undefined);
	// TypeScript refuses a segment whose text was blanked.
	const unmapped = (output: Output) => ({ ...output, mappings: [] });
	const scripts = findScripts(source);

	const whole = await attempt(withLines(IS_STRICT ? only(scripts, source) : source, lines));
	if (whole) {
		const output = IS_STRICT ? unmapped(whole) : withoutLines(whole, lines);
		return knowsProps ? output : withUnknownComponent(output);
	}
	const modules = scripts.filter(({ context }) => context === 'module');
	return withUnknownComponent(unmapped((await attempt(only(modules, source))) ?? NOTHING));
}

const withLines = (source: string, lines?: PropsLines): string =>
	lines ? source.slice(0, lines.at) + textOf(lines.pieces) + source.slice(lines.at) : source;

/** With every position kept. */
function only(scripts: Script[], source: string): string {
	const gaps = [0, ...scripts.map(({ tagEnd }) => tagEnd)].map((start, at) => ({
		start,
		end: scripts[at]?.tagStart ?? source.length
	}));
	return blank(source, gaps);
}
