import type { Program } from 'acorn';
import { Scan } from '../compiler/analyse/names/scan.js';
import { contains, specifierName, type Node, type Range } from '../compiler/ast.js';
import { parseFile } from '../compiler/index.js';

/**
 * A minified module with one list of exports. Its declarations have no side effects, so any that
 * the wanted exports do not reach can go.
 */
export class FlatModule {
	/** The variable behind each exported name. */
	readonly exports = new Map<string, string>();
	#scan: Scan;
	#body: Program['body'];

	constructor(filename: string, source: string) {
		this.#scan = new Scan(parseFile({ filename, source }, false));
		this.#body = this.#scan.file.scripts[0]!.program.body;
		for (const node of this.#body) {
			if (node.type !== 'ExportNamedDeclaration') continue;
			for (const { exported, local } of node.specifiers) {
				this.exports.set(specifierName(exported), specifierName(local));
			}
		}
	}

	/** The module with these exports in place of its own, and only the code that they reach. */
	exporting(exports: Map<string, string>): string {
		const reached = this.#reach(exports.values());
		const textOf = ({ start, end }: Range) => this.#scan.file.source.slice(start, end);

		const kept = this.#body.map((node) => {
			if (node.type === 'ExportNamedDeclaration') return '';
			const all = partsOf(node);
			if (all.length === 0) return textOf(node);
			const parts = all.filter((part) => reached.has(declaredName(part))).map(textOf);
			if (parts.length === 0) return '';
			if (node.type === 'VariableDeclaration') return `${node.kind} ${parts.join()};`;
			if (node.type !== 'ImportDeclaration') return textOf(node);
			return `import{${parts.join()}}from${textOf(node.source)};`;
		});
		const list = [...exports].map(([name, local]) =>
			name === local ? name : `${local} as ${name}`
		);
		return `${kept.join('')}export{${list.sort().join()}};\n`;
	}

	/** The top-level variables that these need, themselves included. */
	#reach(variables: Iterable<string>): Set<string> {
		const reached = new Set(variables);
		const bindings = [...this.#scan.module.bindings.values()];
		const addUsedIn = (node: Range) => {
			for (const { name, references } of bindings) {
				if (references.some((id) => contains(node, id))) reached.add(name);
			}
		};

		const parts = new Map(this.#body.flatMap(partsOf).map((part) => [declaredName(part), part]));
		for (const node of this.#body) {
			if (partsOf(node).length === 0 && node.type !== 'ExportNamedDeclaration') addUsedIn(node);
		}
		// A set's iterator also visits what is added on the way.
		for (const name of reached) if (parts.has(name)) addUsedIn(parts.get(name)!);
		return reached;
	}
}

/** The pieces of a statement that each declare one name. */
function partsOf(node: Node): Node[] {
	if (node.type === 'VariableDeclaration') {
		return node.declarations.every(({ id }) => id.type === 'Identifier') ? node.declarations : [];
	}
	if (node.type === 'ImportDeclaration') {
		return node.specifiers.every(({ type }) => type === 'ImportSpecifier') ? node.specifiers : [];
	}
	return node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration' ? [node] : [];
}

const declaredName = (part: Node) =>
	specifierName('local' in part ? part.local : (part as { id: Node }).id);
