import MagicString from 'magic-string';
import { contains, type Call, type Range } from '../ast.js';

/** A function is called once all edits are known, so it can `render` a part of the result. */
export type Text = string | (() => string);

/** With `after`, it wraps its range. Without, `text` takes the place of the range. */
interface Edit extends Range {
	text: Text;
	after: Text | undefined;
	moves?: boolean;
}

export const read = (text: Text): string => (typeof text === 'string' ? text : text());

const LINE_BREAKS = /\r?\n/g;

/** Collects edits in any order, and applies them so that every line stays on its line. */
export class Editor {
	#edits: Edit[] = [];

	constructor(readonly source: string) {}

	/** Replaces a range, and drops the edits inside it. Its line breaks are kept. */
	replace(start: number, end: number, text: Text): void {
		if (start < end) this.#edits.push({ start, end, text, after: undefined });
		else if (text) this.insert(start, text);
	}

	/** Of two wraps around the same range, the later is the outer. */
	wrap({ start, end }: Range, before: Text, after: Text = ''): void {
		this.#edits.push({ start, end, text: before, after });
	}

	/** Inserts after whatever ends at `index`, and before whatever starts there. */
	insert(index: number, text: Text): void {
		this.#edits.push({ start: index, end: index, text, after: undefined });
	}

	/** Keeps only these parts of a call, with `texts` before, between and after them. */
	rewrite(call: Call | Range, parts: Range[], texts: Text[]): void {
		let from = call.start;
		parts.forEach((part, index) => {
			this.replace(from, part.start, texts[index]!);
			from = part.end;
		});
		this.replace(from, call.end, texts[parts.length]!);
	}

	/** Puts `text` in the place of a range that is copied elsewhere, with the edits inside it. */
	move({ start, end }: Range, text: string): void {
		this.#edits.push({ start, end, text, after: undefined, moves: true });
	}

	staysWithin(range: Range): boolean {
		return this.#edits.every((edit) => contains(range, edit));
	}

	/** The edited text of a range. */
	render(range: Range): string {
		const edits: Edit[] = [];
		for (let i = this.#firstFrom(range.start); i < this.#edits.length; i++) {
			const edit = this.#edits[i]!;
			if (edit.start >= range.end) break;
			const movesIt = edit.moves && edit.start === range.start && edit.end === range.end;
			if (contains(range, edit) && edit.end > range.start && !movesIt) edits.push(edit);
		}
		return this.#apply(edits, range).toString();
	}

	finish(): MagicString {
		this.#edits.sort((a, b) => a.start - b.start);
		return this.#apply(this.#edits, { start: 0, end: this.source.length });
	}

	#firstFrom(index: number): number {
		let [low, high] = [0, this.#edits.length];
		while (low < high) {
			const middle = (low + high) >> 1;
			if (this.#edits[middle]!.start < index) low = middle + 1;
			else high = middle;
		}
		return low;
	}

	#apply(all: Edit[], range: Range): MagicString {
		const offset = range.start;
		const output = new MagicString(this.source.slice(offset, range.end));
		const edits = withoutReplaced(all);

		// From the inside out. An insertion comes last, to land outside whatever ends there.
		const size = ({ start, end }: Edit) => end - start || this.source.length + 1;
		for (const edit of edits.sort((a, b) => size(a) - size(b))) {
			const [start, end] = [edit.start - offset, edit.end - offset];
			if (edit.after !== undefined) {
				output.prependRight(start, read(edit.text)).appendLeft(end, read(edit.after));
			} else if (start === end) {
				output.appendLeft(start, read(edit.text));
			} else {
				const breaks = this.source.slice(edit.start, edit.end).match(LINE_BREAKS) ?? [];
				output.update(start, end, withBreaks(read(edit.text), breaks.join('')));
			}
		}
		return output;
	}
}

/**
 * Puts line breaks where they cannot end a statement: never after text that ends an expression,
 * since `++`, `!` or `as` may follow, and never before text that starts one, as after `return`.
 */
function withBreaks(text: string, breaks: string): string {
	if (!breaks || /^[.[,)]/.test(text)) return breaks + text;
	return text.endsWith(')') ? `${text.slice(0, -1)}${breaks})` : text + breaks;
}

/** Drops the edits that lie inside a larger replacement. */
function withoutReplaced(edits: Edit[]): Edit[] {
	const dropped = new Set<Edit>();
	let cover: Edit | undefined;
	for (const edit of edits.toSorted(
		(a, b) => a.start - b.start || b.end - a.end || Number(!!b.moves) - Number(!!a.moves)
	)) {
		const inside =
			cover && contains(cover, edit) && edit.start < cover.end && edit.end > cover.start;
		if (inside && (cover!.moves || edit.end - edit.start < cover!.end - cover!.start))
			dropped.add(edit);
		else if (edit.after === undefined && edit.start < edit.end) cover = edit;
	}
	return edits.filter((edit) => !dropped.has(edit));
}
