import type { Program } from 'acorn';
import { fail, type SourceFile } from '../diagnostic.js';
import { errors } from '../errors.js';
import { LIMITS } from '../limits.js';
import { parseProgram } from './javascript.js';
import { mayBeMarkdown } from './markdown.js';
import { blank } from './markup.js';
import type { NativeParser } from './native.js';
import { externalFile, findSections, scriptsAmong, type Script, type Section } from './sections.js';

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
	/** What Svelte's parser is not to see: scripts, styles, foreign templates and code samples. */
	sections: Section[];
	/** The component's text without its scripts and code samples, with every position kept. */
	markup: string;
	/** Markdown reads a pair of `_` as emphasis, inside an expression too. */
	isMarkdown: boolean;
	/** Its markup is elsewhere, or is Markdown: take it to use every variable, in any way. */
	hidesMarkup: boolean;
	native?: NativeParser;
}

const JAVASCRIPT_FILE = /\.[cm]?js$/;
const TYPESCRIPT = new Set<unknown>(['ts', 'typescript', 'text/typescript']);

export function parse(file: SourceFile, kind: FileKind, native?: NativeParser): ParsedFile {
	const { filename, source } = file;
	if (source.length > LIMITS.fileSize) fail(file, 0, errors.file_too_large());

	if (kind !== 'component') {
		const range = { start: 0, end: source.length };
		const typescript = !JAVASCRIPT_FILE.test(filename);
		const program = parseProgram(file, range, typescript, native);
		const context = kind === 'module' ? 'module' : 'instance';
		const scripts: ParsedScript[] = [{ context, program, typescript, ...range }];
		const noMarkup = { sections: [], markup: '', isMarkdown: false };
		return { filename, source, kind, scripts, ...noMarkup, hidesMarkup: kind === 'script' };
	}

	const isMarkdown = mayBeMarkdown(filename);
	const sections = findSections(source, isMarkdown);
	const scripts = parseScripts(file, scriptsAmong(sections), native);
	const notMarkup = sections.filter(({ name }) => name === 'script' || name === 'sample');
	const hidesMarkup =
		isMarkdown || sections.some((each) => each.name === 'template' && externalFile(source, each));
	const markup = blank(source, notMarkup);
	return { filename, source, kind, scripts, sections, markup, isMarkdown, hidesMarkup, native };
}

function parseScripts(file: SourceFile, found: Script[], native?: NativeParser): ParsedScript[] {
	const { source } = file;
	// As in Svelte, one script's `lang` counts for both.
	const typescript = found.some(({ attributes: { lang, type, src } }) =>
		TYPESCRIPT.has(lang ?? type ?? String(src).split('.').pop())
	);
	const seen = new Set<string>();
	return found.map((script) => {
		const { context, start, end, tagStart, tagEnd } = script;
		if (end === tagEnd) fail(file, tagStart, errors.syntax_error('`<script>` was left open'));
		if (/["']/.test(source.slice(tagStart, start).replace(/"[^"]*"|'[^']*'/g, ''))) {
			fail(file, tagStart, errors.syntax_error('A quote in this tag was left open'));
		}
		if (seen.has(context)) {
			fail(file, tagStart, errors.syntax_error(`A component can have only one ${context} script`));
		}
		seen.add(context);
		const program = parseProgram(file, script, typescript, native);
		return { context, program, typescript, start, end, tagEnd };
	});
}
