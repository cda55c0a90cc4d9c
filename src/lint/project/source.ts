import { walk } from 'zimmerframe';
import { Refs } from '../../compiler/analyse/references/describe.js';
import { ancestors, parentOf, type Node, type NodeOf } from '../../compiler/ast.js';
import { OriginError, type SourceFile } from '../../compiler/diagnostic.js';
import { groupBy } from '../../compiler/group-by.js';
import { analyseFile, withMarkup, type Analysis } from '../../compiler/index.js';
import { isScript } from '../../files/paths.js';
import { remember } from '../../transform/recent.js';

/** One version of a file, as the compiler sees it. */
export class Source {
	readonly analysis: Analysis;
	readonly refs: Refs;
	#nodes?: Map<string, Node[]>;

	constructor(readonly file: SourceFile) {
		this.analysis = withMarkup(analyseFile(file, isScript(file.filename) ? 'module' : 'component'));
		this.refs = new Refs(this.analysis, this.analysis);
	}

	/** Every node of that type, in the scripts and the markup. */
	nodes<Type extends Node['type']>(type: Type): NodeOf<Type>[] {
		this.#nodes ??= groupBy(allNodes(this.analysis), (node) => node.type);
		return (this.#nodes.get(type) ?? []) as NodeOf<Type>[];
	}

	textOf({ start, end }: Node): string {
		return this.file.source.slice(start, end);
	}
}

function allNodes({ scan }: Analysis): Node[] {
	const markup = scan.markupNodes[0] && ancestors(scan.markupNodes[0]).at(-1);
	const nodes: Node[] = [];
	for (const root of [scan.module.node, scan.instance.node, markup]) {
		if (!root) continue;
		walk(root, null, {
			_(node, { next }) {
				// Types are not linked to their parents.
				if (node !== root && !parentOf(node)) return;
				nodes.push(node);
				next();
			}
		});
	}
	return nodes;
}

/** The result, or the fault in the user's code that there is in its place. */
export function orFault<Result>(run: () => Result): Result | OriginError {
	try {
		return run();
	} catch (error) {
		if (error instanceof OriginError) return error;
		throw error;
	}
}

/** An editor keeps ESLint running, so only the files that were last used are kept. */
const MAX_FILES = 200;
const known = new Map<string, { text: string; result: Source | OriginError }>();

export function sourceOf(file: SourceFile): Source | OriginError {
	let entry = known.get(file.filename);
	if (entry?.text !== file.source) {
		entry = { text: file.source, result: orFault(() => new Source(file)) };
	}
	remember(known, file.filename, entry, MAX_FILES);
	return entry.result;
}
