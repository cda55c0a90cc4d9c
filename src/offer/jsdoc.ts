// The types in a JSDoc comment, as tokens. The prose around them is not read.
import { tokenizer, tokTypes } from 'acorn';
import type { Range } from '../compiler/ast.js';

export interface Token extends Range {
	kind: 'name' | 'string' | 'other';
	text: string;
}

export interface Tag {
	name: string;
	/** Those of its type, or of an `@import`'s clause and specifier. */
	tokens: Token[];
	/** The names of the types that it declares. */
	declares: string[];
}

const TAG = /(?<=^|\s)@(\w+)/g;
const MARGIN = /(?<=\n[ \t]*)\*/g;

/** The tags of a `/**` comment. Positions are those of the whole source. */
export function tagsOf(source: string, comment: Range): Tag[] {
	const offset = comment.start + '/**'.length;
	const text = source.slice(offset, comment.end - '*/'.length).replace(MARGIN, ' ');
	const tags: Tag[] = [];
	for (const { 0: mark, 1: name, index } of text.matchAll(TAG)) {
		const isInType = offset + index < (tags.at(-1)?.tokens.at(-1)?.end ?? 0);
		const from = index + mark.length;
		if (!isInType) tags.push(readTag(name!, tokenise(text.slice(from), offset + from), source));
	}
	return tags;
}

function readTag(name: string, all: Token[], source: string): Tag {
	if (name === 'import') {
		const tokens = all.slice(0, all.findIndex(({ kind }) => kind === 'string') + 1);
		return { name, tokens, declares: namesAmong(tokens) };
	}
	const isOnFirstLine = ({ start }: Token) => !source.slice(all[0]!.start, start).includes('\n');
	// Only this tag's type may do without braces.
	const bare = name === 'type' ? all.filter(isOnFirstLine) : [];
	const tokens = all[0]?.text === '{' ? inBraces(all) : bare;
	const declared = ['typedef', 'callback'].includes(name) ? all[tokens.length] : undefined;
	return { name, tokens, declares: declared ? [declared.text] : [] };
}

const namesAmong = (tokens: Token[]): string[] =>
	tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text);

function inBraces(tokens: Token[]): Token[] {
	let depth = 0;
	const closing = tokens.findIndex(({ text }) => {
		if (text === '{' || text === '${') depth++;
		return text === '}' && --depth === 0;
	});
	return tokens.slice(0, closing + 1);
}

/** As far as the text reads as JavaScript's tokens. */
function tokenise(text: string, offset: number): Token[] {
	const tokens: Token[] = [];
	try {
		for (const { type, start, end } of tokenizer(text, { ecmaVersion: 'latest' })) {
			const kind = type === tokTypes.name ? 'name' : type === tokTypes.string ? 'string' : 'other';
			tokens.push({ kind, text: text.slice(start, end), start: offset + start, end: offset + end });
		}
	} catch {
		// Prose or the next tag has begun.
	}
	return tokens;
}
