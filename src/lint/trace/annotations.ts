// What a type annotation tells of a value whose source is out of sight. It is read from the syntax,
// so that it needs no type checker.
import { importRef } from '../../compiler/analyse/references/model.js';
import { annotationOf, parentOf, setParent, type Node } from '../../compiler/ast.js';
import type { Analysis } from '../../compiler/index.js';

/** The parts of TypeScript's nodes that are read here. */
interface Type {
	type: string;
	types?: Type[];
	typeName?: { name?: string };
	elementType?: Type;
	members?: Signature[];
	body?: Signature[] | Type;
	typeAnnotation?: Type;
}

type Signature = Node & { key?: { name?: string } };

export type ImportRef = ReturnType<typeof importRef>;

const EMPTY = new Set(['TSNullKeyword', 'TSUndefinedKeyword']);

export const typeOf = (node: Node): Node | undefined => annotationOf(node)?.typeAnnotation;

/** The classes, imports, and types of objects and arrays that a type stands for. */
export function meaningsOf(node: Node, analysis: Analysis, depth = 0): (Node | ImportRef)[] {
	const { type, types, typeName, body, typeAnnotation } = node as Type;
	const within = (inner: unknown) => meaningsOf(inner as Node, analysis, depth + 1);
	if (depth > 10) return [node];
	if (EMPTY.has(type)) return [];
	if (type === 'TSUnionType') return types!.flatMap(within);
	if (type === 'TSInterfaceDeclaration') return within(body);
	if (type === 'TSTypeAliasDeclaration') return within(typeAnnotation);
	const declaration = typeName?.name && declarationOf(typeName.name, analysis);
	if (!declaration) return [node];
	return declaration.type.startsWith('Import') ? [importRef(declaration)] : within(declaration);
}

/** Scopes leave types out. */
function declarationOf(name: string, { scan }: Analysis): Node | undefined {
	for (const statement of scan.file.scripts.flatMap(({ program }) => program.body)) {
		const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
		if (node?.type === 'ImportDeclaration') {
			const specifier = node.specifiers.find(({ local }) => local.name === name);
			if (specifier && !parentOf(specifier)) setParent(specifier, node);
			if (specifier) return specifier;
		} else if (node && 'id' in node && node.id?.name === name) return node;
	}
}

export const itemTypeOf = (node: Node) => (node as Type).elementType as Node | undefined;

export function memberTypeOf(node: Node, name: string): Node | undefined {
	const { type, members, body } = node as Type;
	const signatures =
		type === 'TSInterfaceBody' ? (body as Signature[]) : type === 'TSTypeLiteral' ? members : [];
	const signature = signatures?.find(({ key }) => key?.name === name);
	return signature && typeOf(signature);
}
