// svelte-preprocess fills in a `<script src>` after we have run, so we do it first if macros need it.
import { dirname, resolve } from 'node:path';
import remapping from '@jridgewell/remapping';
import MagicString, { SourceMap } from 'magic-string';
import { locate, OriginError, type Diagnostic, type SourceFile } from '../compiler/diagnostic.js';
import type { Compiled } from '../compiler/index.js';
import { mayBeMarkdown } from '../compiler/parse/markdown.js';
import { externalFile, findSections, type Section } from '../compiler/parse/sections.js';
import { readSource } from '../files/read.js';
import { withoutByteOrderMark } from '../files/text.js';

export interface ExternalScript extends SourceFile {
	tag: Section;
}

/** A missing file is left for svelte-preprocess to report. */
export function readExternalScripts({ filename, source }: SourceFile): ExternalScript[] {
	return findSections(source, mayBeMarkdown(filename)).flatMap((tag) => {
		const src = tag.name === 'script' && externalFile(source, tag);
		if (!src) return [];
		const path = resolve(dirname(filename), src);
		const text = readSource(path);
		return text === undefined ? [] : { tag, filename: path, source: withoutByteOrderMark(text) };
	});
}

/** Compiles a component with its scripts filled in. Diagnostics point into the file at fault. */
export async function withExternalScripts(
	component: SourceFile,
	scripts: ExternalScript[],
	compile: (source: string) => Promise<Compiled | undefined>
): Promise<Compiled | undefined> {
	const joined = new MagicString(component.source);
	for (const { tag, source } of scripts) {
		if (tag.selfClosing) joined.update(tag.start - '/>'.length, tag.start, `>${source}</script>`);
		else joined.appendLeft(tag.start, source);
	}
	const relocate = (diagnostic: Diagnostic) =>
		diagnostic.filename === component.filename ? trace(diagnostic) : diagnostic;

	function trace({ code, reason, line, column }: Diagnostic): Diagnostic {
		const linesBefore = joined.toString().split('\n', line - 1);
		let offset = linesBefore.reduce((sum, text) => sum + text.length + 1, column - 1);
		const placed = (file: SourceFile, at: number) => ({
			...locate(file, at, { code, message: '', remedy: '' }),
			reason
		});
		for (const script of scripts) {
			const { start, selfClosing } = script.tag;
			const inside = offset - (selfClosing ? start - 1 : start);
			if (inside < 0) break;
			if (inside <= script.source.length) return placed(script, inside);
			offset -= script.source.length + (selfClosing ? '</script>'.length - 1 : 0);
		}
		return placed(component, offset);
	}

	const result = await compile(joined.toString()).catch((error: unknown) => {
		throw error instanceof OriginError ? new OriginError(relocate(error)) : error;
	});
	if (!result) return;
	return {
		code: result.code,
		warnings: result.warnings.map(relocate),
		get map() {
			const first = joined.generateMap({ source: component.filename, hires: 'boundary' });
			const chained = remapping([result.map.toString(), first.toString()], () => null, {
				decodedMappings: true
			});
			return new SourceMap(chained as ConstructorParameters<typeof SourceMap>[0]);
		}
	};
}
