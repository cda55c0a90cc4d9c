// Takes passages out of the author's code, with what must be known to repeat them in another file.
import { walk } from 'zimmerframe';
import { contains, literalText, type Node, type Range } from '../compiler/ast.js';
import { tagsOf, type Tag } from './jsdoc.js';

interface Specifier extends Range {
	value: string;
}

export interface Passage {
	text: string;
	/** Every name in it. One that is only a key, or is declared inside, does no harm. */
	names: string[];
	/** The modules that it imports, by their places in `text`. */
	specifiers: Specifier[];
}

export interface DocComment extends Range {
	tags: Tag[];
}

/** Some parsed text: a component's scripts, its markup, or its type parameters. */
export class Code {
	readonly nodes: Node[] = [];
	readonly comments: DocComment[];
	#names: (Range & { name: string })[];
	#specifiers: Specifier[];

	constructor(
		readonly source: string,
		trees: Node[],
		docComments: Range[] = []
	) {
		for (const tree of trees) {
			walk<Node, null>(tree, null, {
				_: (node, { next }) => {
					this.nodes.push(node);
					next();
				}
			});
		}
		this.comments = docComments.map((range) => ({ tags: tagsOf(source, range), ...range }));
		const tags = this.comments.flatMap(({ tags }) => tags);
		const words = tags.flatMap(({ tokens }) => tokens).filter(({ kind }) => kind === 'name');
		this.#names = [
			...this.nodes.filter((node) => node.type === 'Identifier'),
			...words.map(({ start, end, text }) => ({ start, end, name: text }))
		];
		this.#specifiers = [...this.nodes.flatMap(specifierOf), ...tags.flatMap(specifiersIn)];
	}

	/** The outermost node that has exactly this range. */
	nodeAt({ start, end }: Range): Node {
		return this.nodes.find((node) => node.start === start && node.end === end)!;
	}

	/** The documentation comment that ends just before a position. */
	commentBefore(position: number): DocComment | undefined {
		const last = this.comments.findLast(({ end }) => end <= position);
		return last && !this.source.slice(last.end, position).trim() ? last : undefined;
	}

	/** A stretch of the code, after the comment that stands before `commented`, if one does. */
	documented(range: Range, commented = range.start): Passage {
		const comment = this.commentBefore(commented);
		if (!comment) return this.passage(range);
		return join([this.passage({ start: comment.start, end: commented }), this.passage(range)]);
	}

	passage(range: Range): Passage {
		const isInside = (inner: Range) => contains(range, inner);
		return {
			text: this.source.slice(range.start, range.end),
			names: this.#names.filter(isInside).map(({ name }) => name),
			specifiers: this.#specifiers.filter(isInside).map((each) => shifted(each, -range.start))
		};
	}
}

/** One passage of several. A plain string is our own code, which needs nothing of the author's. */
export function join(parts: (Passage | string)[]): Passage {
	const whole: Passage = { text: '', names: [], specifiers: [] };
	for (const part of parts) {
		if (typeof part !== 'string') {
			whole.names.push(...part.names);
			whole.specifiers.push(...part.specifiers.map((each) => shifted(each, whole.text.length)));
		}
		whole.text += typeof part === 'string' ? part : part.text;
	}
	return whole;
}

/** The text, with each import as `respell` has it. */
export function textOf({ text, specifiers }: Passage, respell: (specifier: string) => string) {
	for (const { start, end, value } of specifiers.toSorted((a, b) => b.start - a.start)) {
		text = text.slice(0, start) + JSON.stringify(respell(value)) + text.slice(end);
	}
	return text;
}

const shifted = ({ start, end, value }: Specifier, by: number): Specifier => ({
	start: start + by,
	end: end + by,
	value
});

function specifierOf(node: Node): Specifier[] {
	const { type, source, argument } = node as { type: string; source?: Node; argument?: Node };
	// Every kind of import and re-export has a `source`, but for a type's.
	const literal = type === 'TSImportType' ? (source ?? argument) : source;
	const value = literal ? literalText(literal) : undefined;
	return !literal || value === undefined ? [] : [{ start: literal.start, end: literal.end, value }];
}

function specifiersIn({ name, tokens }: Tag): Specifier[] {
	return tokens
		.filter(({ kind }, at) => kind === 'string' && (name === 'import' || opensImport(at)))
		.map(({ start, end, text }) => ({ start, end, value: text.slice(1, -1) }));

	function opensImport(at: number): boolean {
		return tokens[at - 2]?.text === 'import' && tokens[at - 1]?.text === '(';
	}
}
