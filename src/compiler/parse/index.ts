import type { Program } from 'acorn';
import { fail, type SourceFile } from '../diagnostic.js';
import { errors } from '../errors.js';
import { LIMITS } from '../limits.js';
import { parseProgram } from './javascript.js';
import { findScripts } from './sections.js';

/** A `script` is the content of a component's instance script, on its own. */
export type FileKind = 'module' | 'component' | 'script';

export interface ParsedScript {
	context: 'module' | 'instance';
	program: Program;
	typescript: boolean;
	start: number;
	end: number;
	/** The end of its closing tag, if it has tags. */
	tagEnd?: number;
}

export interface ParsedFile extends SourceFile {
	kind: FileKind;
	scripts: ParsedScript[];
}

const JAVASCRIPT_FILE = /\.[cm]?js$/;
const TYPESCRIPT = new Set<unknown>(['ts', 'typescript', 'text/typescript']);

export function parse(file: SourceFile, kind: FileKind): ParsedFile {
	const { filename, source } = file;
	if (source.length > LIMITS.fileSize) fail(file, 0, errors.file_too_large());

	if (kind !== 'component') {
		const range = { start: 0, end: source.length };
		const typescript = !JAVASCRIPT_FILE.test(filename);
		const program = parseProgram(file, range, typescript);
		const context = kind === 'module' ? 'module' : 'instance';
		return { filename, source, kind, scripts: [{ ...range, context, program, typescript }] };
	}

	const found = findScripts(source);
	// As in Svelte, one script's `lang` counts for both.
	const typescript = found.some(({ attributes }) =>
		TYPESCRIPT.has(attributes.lang ?? attributes.type)
	);
	const seen = new Set<string>();
	const scripts = found.map((script) => {
		const { context, start, end, tagStart, tagEnd } = script;
		if (end === tagEnd) fail(file, tagStart, errors.syntax_error('`<script>` was left open'));
		if (/["']/.test(source.slice(tagStart, start).replace(/"[^"]*"|'[^']*'/g, ''))) {
			fail(file, tagStart, errors.syntax_error('A quote in this tag was left open'));
		}
		if (seen.has(context)) {
			fail(file, tagStart, errors.syntax_error(`A component can have only one ${context} script`));
		}
		seen.add(context);
		const program = parseProgram(file, script, typescript);
		return { context, program, typescript, start, end, tagEnd };
	});
	return { filename, source, kind, scripts };
}
