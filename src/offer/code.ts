// Takes passages out of the author's code.
import { walk } from 'zimmerframe';
import { contains, literalText, type Node, type Range } from '../compiler/ast.js';
import { tagsOf, type Tag } from './jsdoc.js';
import { join, type Passage, type Piece } from './passage.js';

interface Specifier extends Range {
	value: string;
}

export interface DocComment extends Range {
	tags: Tag[];
}

/** Some parsed text: a component's scripts, its markup, or its type parameters. */
export class Code {
	readonly nodes: Node[] = [];
	readonly comments: DocComment[];
	#names: (Range & { name: string })[] = [];
	#specifiers: Specifier[];

	constructor(
		readonly source: string,
		trees: Node[],
		docComments: Range[] = []
	) {
		for (const tree of trees) {
			walk<Node, null>(tree, null, {
				_: (node, { next, path }) => {
					this.nodes.push(node);
					if (node.type === 'Identifier' && !isLabel(node, path.at(-1))) this.#names.push(node);
					next();
				}
			});
		}
		this.comments = docComments.map((range) => ({ tags: tagsOf(source, range), ...range }));
		const tags = this.comments.flatMap(({ tags }) => tags);
		for (const { kind, start, end, text } of tags.flatMap(({ tokens }) => tokens)) {
			if (kind === 'name') this.#names.push({ start, end, name: text });
		}
		this.#specifiers = [...this.nodes.flatMap(specifierOf), ...tags.flatMap(specifiersIn)];
		this.#specifiers.sort((a, b) => a.start - b.start);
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

	/** The type that a `@type` tag gives to what starts at a position. */
	typeBefore(position: number): Passage | undefined {
		const tokens = this.commentBefore(position)?.tags.find(({ name }) => name === 'type')?.tokens;
		const inner = tokens?.[0]?.text === '{' ? tokens.slice(1, -1) : tokens;
		return inner?.[0] && this.passage({ start: inner[0].start, end: inner.at(-1)!.end });
	}

	/** A stretch of the code, after the comment that stands before `commented`, if one does. */
	documented(range: Range, commented = range.start): Passage {
		const comment = this.commentBefore(commented);
		if (!comment) return this.passage(range);
		return join([this.passage({ start: comment.start, end: commented }), this.passage(range)]);
	}

	passage(range: Range): Passage {
		const pieces: Piece[] = [];
		let start = range.start;
		for (const specifier of this.#specifiers.filter((each) => contains(range, each))) {
			pieces.push(this.#piece({ start, end: specifier.start }));
			pieces.push({ specifier: specifier.value, ...this.#piece(specifier) });
			start = specifier.end;
		}
		return [...pieces, this.#piece({ start, end: range.end })].filter(({ text }) => text);
	}

	#piece({ start, end }: Range): Piece {
		const copies = { start, end };
		const names = this.#names.filter((each) => contains(copies, each)).map(({ name }) => name);
		return { text: this.source.slice(start, end), copies, names };
	}
}

type Labelled = Partial<
	Record<'key' | 'property' | 'right' | 'qualifier' | 'label', Node | null>
> & {
	type: string;
	computed?: boolean;
	shorthand?: boolean;
	/** Those of a signature in a type. */
	parameters?: Node[];
};

/** A key, a member's name or a signature's parameter refers to nothing around it. */
function isLabel(node: Node, parent: Labelled | undefined): boolean {
	if (!parent || parent.computed || parent.shorthand) return false;
	const { type, key, property, right, qualifier, label, parameters = [] } = parent;
	if (type === 'TSQualifiedName') return node === right;
	return [key, property, qualifier, label, ...parameters].includes(node);
}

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
