import { walk } from 'zimmerframe';
import { describeExports } from '../analyse/references/exports.js';
import { ancestors, parentOf, type Node, type NodeOf, type Range } from '../ast.js';
import type { SourceFile } from '../diagnostic.js';
import { groupBy } from '../group-by.js';
import { analyseFile, withMarkup, type Analysis, type Exports, type FileKind } from '../index.js';
import { keyOf } from './members.js';
import { ValueRefs } from './value-refs.js';

/** The text to put in place of a range. */
export interface Edit extends Range {
	text: string;
}

/** One version of a file, with its markup read. Making one throws an `OriginError` for a fault. */
export class Source {
	readonly analysis: Analysis;
	readonly refs: ValueRefs;
	#valueExports?: Exports;
	#nodes?: Map<string, Node[]>;

	constructor(
		readonly file: SourceFile,
		kind: FileKind
	) {
		this.analysis = withMarkup(analyseFile(file, kind));
		this.refs = new ValueRefs(this);
	}

	/** What the build sees of it from another file. */
	get exports(): Exports {
		return this.analysis.exports;
	}

	/** The same with instances, which the build has no need to follow. */
	get valueExports(): Exports {
		return (this.#valueExports ??= describeExports(this.refs));
	}

	/** Every node of that type, in the scripts and the markup. */
	nodes<Type extends Node['type']>(type: Type): NodeOf<Type>[] {
		this.#nodes ??= groupBy(allNodes(this.analysis), (node) => node.type);
		return (this.#nodes.get(type) ?? []) as NodeOf<Type>[];
	}

	membersNamed(name: string | undefined): Node[] {
		return this.nodes('MemberExpression').filter((member) => keyOf(member) === name);
	}

	textOf({ start, end }: Range): string {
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
