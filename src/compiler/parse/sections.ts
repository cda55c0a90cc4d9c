// Finds a component's scripts without Svelte's parser, which rejects what other preprocessors take.
import type { Range } from '../ast.js';
import { after, expressionEnd, matchAt } from './expression-end.js';
import { closes, isVoid } from './html.js';
import { frontMatterEnd, linkEnd, readSample } from './markdown.js';

/** A top-level element or a code sample, whose content, from `start` to `end`, is not markup. */
export interface Section extends Range {
	/** The element's name, or `sample` for Markdown's code, front matter and links in `<>`. */
	name: string;
	attributes: Record<string, string | true>;
	tagStart: number;
	tagEnd: number;
	selfClosing?: boolean;
}

export interface Script extends Section {
	context: 'module' | 'instance';
}

const NEXT = /[<{]/g;
const NEXT_IN_MARKDOWN = /[<{`~]|\\[`\\]/g;
const NEXT_IN_TEXTAREA = /\{|<\/textarea[\s>]/gi;
const TAG_NAME = /[^\s/<>{]+/y;
const BLOCK = /\{\s*(?:[#:@]\w*(?:\s+if\b)?|\/(?![/*]))/y;
const GAP = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const ATTRIBUTE_NAME = /[^\s=/>"']+/y;
const LITERAL_VALUE = /"[^"]*"|'[^']*'|[^\s>]+/y;
const CLOSING_TAG = /<\/(?:script|style|template)(?:\s*>)?/y;
const EQUALS = /\s*=\s*/y;
const BLOCK_MARK = '#';

export const findScripts = (source: string, isMarkdown = false): Script[] =>
	scriptsAmong(findSections(source, isMarkdown, source.lastIndexOf('<script')));

export function scriptsAmong(sections: Section[]): Script[] {
	return sections
		.filter(({ name, selfClosing }) => name === 'script' && !selfClosing)
		.map((section) => {
			const { module, context } = section.attributes;
			return { context: module || context === 'module' ? 'module' : 'instance', ...section };
		});
}

/** The file that a preprocessor is to put into an empty element, as svelte-preprocess does. */
export function externalFile(source: string, section: Section): string | undefined {
	const { src } = section.attributes;
	const isLocal = typeof src === 'string' && src.startsWith('.');
	return isLocal && !source.slice(section.start, section.end).trim() ? src : undefined;
}

/** Scripts, styles, foreign templates and Markdown's code samples, that start up to `last`. */
export function findSections(source: string, isMarkdown = false, last = source.length): Section[] {
	const sections: Section[] = [];
	const open = new OpenTags();
	const nextInText = isMarkdown ? NEXT_IN_MARKDOWN : NEXT;
	let index = isMarkdown ? frontMatterEnd(source) : 0;
	if (index) sections.push(sample(0, index));

	while (index <= last) {
		const next = open.top === 'textarea' ? NEXT_IN_TEXTAREA : nextInText;
		next.lastIndex = index;
		const tagStart = next.exec(source)?.index;
		if (tagStart === undefined) break;

		const afterLink = isMarkdown && source[tagStart] === '<' && linkEnd(source, tagStart);
		if (afterLink) {
			sections.push(sample(tagStart, afterLink));
			index = afterLink;
		} else if (source[tagStart] === '{') {
			const opener = matchAt(BLOCK, source, tagStart) ?? '{';
			if (opener.includes('#')) open.push(BLOCK_MARK);
			else if (opener.includes('/')) open.close(BLOCK_MARK);
			index = opener.includes('/')
				? after(source, '}', tagStart)
				: expressionEnd(source, tagStart + opener.length);
		} else if (source[tagStart] === '\\') {
			index = tagStart + 2;
		} else if (source[tagStart] !== '<') {
			const { end, isSample } = readSample(source, tagStart);
			if (isSample) sections.push(sample(tagStart, end));
			index = end;
		} else if (source.startsWith('<!--', tagStart)) {
			index = after(source, '-->', tagStart + 4);
		} else if (source[tagStart + 1] === '/') {
			open.close(matchAt(TAG_NAME, source, tagStart + 2) ?? '');
			index = after(source, '>', tagStart);
		} else {
			index = readElement(source, tagStart, open, sections);
		}
	}
	return sections;
}

function sample(start: number, end: number): Section {
	return { name: 'sample', attributes: {}, tagStart: start, start, end, tagEnd: end };
}

function readElement(source: string, tagStart: number, open: OpenTags, found: Section[]): number {
	const name = matchAt(TAG_NAME, source, tagStart + 1);
	if (!name) return tagStart + 1;
	if (closes(name, open.top)) open.close(open.top!);

	const isCode = name === 'script' || name === 'style';
	const topLevel = open.top === undefined;
	const tag = readAttributes(source, tagStart + 1 + name.length, isCode && topLevel);
	const { attributes, selfClosing, end: start } = tag;
	const isSection = isCode || (name === 'template' && (attributes.lang || attributes.src));
	if (selfClosing && isSection && topLevel) {
		found.push({ name, attributes, tagStart, start, end: start, tagEnd: start, selfClosing });
	}
	if (selfClosing || isVoid(name)) return start;
	if (!isSection) {
		open.push(name);
		return start;
	}

	const isCss = name === 'style' && topLevel && !attributes.lang;
	const end = (isCss ? cssEnd(source, start) : undefined) ?? closingTag(source, name, start);
	const tagEnd = end + (matchAt(CLOSING_TAG, source, end)?.length ?? 0);
	if (topLevel) found.push({ name, attributes, tagStart, start, end, tagEnd });
	return tagEnd;
}

function closingTag(source: string, name: string, from: number): number {
	const closing = new RegExp(`</${name}\\s*>`, 'g');
	closing.lastIndex = from;
	return closing.exec(source)?.index ?? source.length;
}

const CSS_PIECE = /\/\*[^]*?(?:\*\/|$)|(["'])(?:\\[^]|(?!\1).)*\1?|url\([^"')]*|<\/style/g;

/** Svelte reads CSS with a parser, so a closing tag in a comment or a string does not count. */
function cssEnd(source: string, from: number): number | undefined {
	CSS_PIECE.lastIndex = from;
	for (let piece; (piece = CSS_PIECE.exec(source));) if (piece[0][0] === '<') return piece.index;
}

/** In a `literal` tag, braces are text. */
function readAttributes(source: string, from: number, literal: boolean) {
	const attributes: Section['attributes'] = Object.create(null);
	let index = from;
	while (index < source.length && source[index] !== '>' && !source.startsWith('/>', index)) {
		if (source[index] === '{' && !literal) {
			index = expressionEnd(source, index + 1);
			continue;
		}
		const gap = matchAt(GAP, source, index);
		const name = gap ? undefined : matchAt(ATTRIBUTE_NAME, source, index);
		if (!name) {
			index += gap?.length ?? 1;
			continue;
		}
		attributes[name] = true;
		index += name.length;
		const equals = matchAt(EQUALS, source, index);
		if (!equals) continue;
		const start = index + equals.length;
		index = literal
			? start + (matchAt(LITERAL_VALUE, source, start)?.length ?? 0)
			: valueEnd(source, start);
		const quoted = `"'`.includes(source[start]!) ? 1 : 0;
		attributes[name] = source.slice(start + quoted, index - quoted);
	}
	const selfClosing = source[index] === '/';
	return { attributes, selfClosing, end: after(source, '>', index) };
}

const UNQUOTED_END = /[\s>]|\/>/y;

function valueEnd(source: string, start: number): number {
	const quote = `"'`.includes(source[start]!) ? source[start] : undefined;
	let index = quote ? start + 1 : start;
	while (index < source.length) {
		if (source[index] === quote) return index + 1;
		// Svelte reads `<a href=/>` as a value, not as a tag that closes itself.
		if (!quote && index > start && matchAt(UNQUOTED_END, source, index)) break;
		index = source[index] === '{' ? expressionEnd(source, index + 1) : index + 1;
	}
	return index;
}

class OpenTags {
	#names: string[] = [];
	#counts = new Map<string, number>();

	get top(): string | undefined {
		return this.#names.at(-1);
	}

	push(name: string): void {
		this.#names.push(name);
		this.#count(name, 1);
	}

	/** Closes the nearest one of that name, and all inside it. */
	close(name: string): void {
		if (!this.#counts.get(name)) return;
		for (let top; top !== name;) this.#count((top = this.#names.pop()!), -1);
	}

	#count(name: string, change: number): void {
		this.#counts.set(name, (this.#counts.get(name) ?? 0) + change);
	}
}
