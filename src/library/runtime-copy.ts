import type { Identifier, Node, Program } from 'estree';
import { walk } from 'zimmerframe';
import { isComponent } from '../compiler/detect.js';
import { parseFile } from '../compiler/index.js';
import { RUNTIME_FILE } from './names.js';

type Located = Node & { start: number; end: number };

/** Stands for every export, where a file takes the module as a whole. */
const ALL = '*';

const programsOf = (filename: string, source: string) =>
	parseFile({ filename, source }, isComponent(filename)).scripts.map(
		({ program }) => program as Program
	);

const nameOf = (node: Node) => (node as Identifier).name;

/** The exports of the copied runtime that a file imports. */
export function helpersUsedBy(filename: string, source: string): string[] {
	const names: string[] = [];
	for (const program of programsOf(filename, source)) {
		walk<Node, null>(program, null, {
			_(node, { next }) {
				const from = 'source' in node && node.source?.type === 'Literal' && node.source.value;
				if (!String(from).endsWith(`/${RUNTIME_FILE}`)) return void next();
				if (node.type !== 'ImportDeclaration') names.push(ALL);
				else
					names.push(
						...node.specifiers.map((it) => ('imported' in it ? nameOf(it.imported) : ALL))
					);
			}
		});
	}
	return names;
}

/**
 * The runtime with only some of its exports, and what they reach. It is one flat, minified module
 * whose declarations have no side effects, so a name that nothing mentions can go.
 */
export function shakeRuntime(source: string, helpers: Set<string>): string {
	if (helpers.has(ALL)) return source;
	const { body } = programsOf(RUNTIME_FILE, source)[0]!;
	const textOf = (node: Node) => source.slice((node as Located).start, (node as Located).end);

	const exports = body
		.flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []))
		.filter(({ exported }) => helpers.has(nameOf(exported)));
	const declarations = new Map(body.flatMap(partsOf).map((part) => [declaredName(part), part]));

	const reached = new Set(exports.map(({ local }) => nameOf(local)));
	for (const node of body) {
		if (partsOf(node).length === 0 && node.type !== 'ExportNamedDeclaration')
			mention(node, reached);
	}
	// A set's iterator also visits what is added on the way.
	for (const name of reached) if (declarations.has(name)) mention(declarations.get(name)!, reached);

	const kept = body.map((node) => {
		const all = partsOf(node);
		const parts = all.filter((part) => reached.has(declaredName(part))).map(textOf);
		if (node.type === 'ExportNamedDeclaration') return `export{${exports.map(textOf).join()}};`;
		if (all.length > 0 && parts.length === 0) return '';
		if (node.type === 'VariableDeclaration') return `${node.kind} ${parts.join()};`;
		if (node.type === 'ImportDeclaration' && all.length > 0) {
			return `import{${parts.join()}}from${textOf(node.source)};`;
		}
		return textOf(node);
	});
	return `${kept.join('')}\n`;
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
	nameOf('local' in part ? part.local : (part as { id: Node }).id);

function mention(root: Node, names: Set<string>): void {
	walk(root, null, { Identifier: ({ name }) => void names.add(name) });
}
