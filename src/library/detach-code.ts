import type { ImportDeclaration, Literal, Node } from 'estree';
import MagicString from 'magic-string';
import { dirname, join } from 'node:path';
import { walk } from 'zimmerframe';
import type { Node as Syntax } from '../compiler/ast.js';
import { isComponent } from '../compiler/detect.js';
import { parseFile, RUNTIME_MODULE } from '../compiler/index.js';
import { relativeSpecifier } from '../files/paths.js';
import { GLOBAL_TYPES, providesTypes } from './names.js';
import type { RuntimeCopy } from './runtime-copy.js';

/** The library's own copies, as one file reaches them. */
export interface Copies {
	runtime: RuntimeCopy;
	/** False if the runtime stays a dependency. An import of the copy is linked even so. */
	inlineRuntime: boolean;
	/** The specifier of the types. */
	types: string;
}

type Located<Type> = Type & { start: number; end: number };
type MaybeType = { importKind?: string; exportKind?: string };

interface QualifiedName {
	type: 'TSQualifiedName';
	left: { name?: string };
	right: { name: string };
}

interface TypeReference {
	type: 'TSTypeReference';
	typeName: Located<QualifiedName | { type: 'Identifier' }>;
}

/** Points a compiled module or component at the library's copies, keeping each line on its line. */
export function detachCode(filename: string, source: string, copies: Copies): string {
	const { runtime, inlineRuntime } = copies;
	const edits = new MagicString(source);
	const repoint = (literal: Literal, specifier: string) => {
		const { start, end } = literal as Located<Literal>;
		edits.update(start + 1, end - 1, specifier);
	};

	function detachTypeImport(node: Located<ImportDeclaration & MaybeType>): void {
		// TypeScript leaves `import {} from` behind for `import { type X } from`.
		if (node.specifiers.length === 0) {
			edits.update(
				node.start,
				node.end,
				source.slice(node.start, node.end).replace(/[^\r\n]/g, '')
			);
		} else if (node.importKind === 'type') {
			repoint(node.source, copies.types);
		} else if (node.specifiers.every((name) => (name as MaybeType).importKind === 'type')) {
			// The copy has no JavaScript, so the whole statement must vanish with the types.
			edits.appendLeft(node.start + 'import'.length, ' type');
			for (const { start } of node.specifiers as Located<Node>[]) {
				edits.remove(start, start + 'type '.length);
			}
			repoint(node.source, copies.types);
		}
	}

	for (const { program } of parseFile({ filename, source }, isComponent(filename)).scripts) {
		walk<Node | TypeReference, null>(program as Node, null, {
			_(node, { next }) {
				const literal =
					'source' in node && node.source?.type === 'Literal' ? node.source : undefined;
				if (literal && literal.value === RUNTIME_MODULE && inlineRuntime) {
					repoint(literal, relativeSpecifier(filename, runtime.path));
					runtime.link(node as Syntax, edits);
				} else if (literal && join(dirname(filename), String(literal.value)) === runtime.path) {
					runtime.link(node as Syntax, edits);
				} else if (literal && providesTypes(String(literal.value))) {
					if (node.type === 'ImportDeclaration') detachTypeImport(node as Located<typeof node>);
					else if ((node as MaybeType).exportKind === 'type') repoint(literal, copies.types);
					else if (node.type === 'ExportNamedDeclaration' && node.specifiers.length === 0) {
						edits.update((node as Located<Node>).start, (node as Located<Node>).end, 'export {};');
					}
				} else if (node.type === 'TSTypeReference' && node.typeName.type === 'TSQualifiedName') {
					const { left, right, start, end } = node.typeName;
					const name = GLOBAL_TYPES.get(`${left.name}.${right.name}`);
					if (name) edits.update(start, end, `import('${copies.types}').${name}`);
				}
				next();
			}
		});
	}
	return edits.toString();
}
