// The top level of a component's scripts, as far as types written outside it need to know.
import type { ExportNamedDeclaration, ImportDeclaration } from 'acorn';
import { declaredBy, literalText, type Node, type Range } from '../compiler/ast.js';
import type { SourceFile } from '../compiler/diagnostic.js';
import { findScripts, parseFile } from '../compiler/index.js';

/** A name that another file can import too. `name` is `*` for a namespace. */
export interface Imported {
	from: string;
	name: string;
}

export interface Statement {
	context: 'module' | 'instance';
	declares: string[];
	/** With its comment, and without `export`. */
	text: string;
}

export interface TypeParameter {
	name: string;
	isConst: boolean;
	constraint?: string;
	default?: string;
}

export interface Outline {
	typescript: boolean;
	/** By local name. The module script's exports are among them, as imports of the component. */
	imports: Map<string, Imported>;
	/** The declarations that no other file can reach. */
	statements: Statement[];
	/** What the instance script exports. */
	exports: { name: string; local: string; comment: string }[];
	generics: TypeParameter[];
}

/** `self` is the specifier by which the component would import itself. */
export function outlineOf(file: SourceFile, self: string): Outline {
	const { source } = file;
	const { scripts } = parseFile(file, true);
	const outline: Outline = {
		typescript: scripts.some(({ typescript }) => typescript),
		imports: new Map(),
		statements: [],
		exports: [],
		generics: genericsOf(source)
	};

	for (const { context, program } of scripts) {
		for (const node of program.body) {
			if (node.type === 'ImportDeclaration') {
				for (const [local, imported] of importsOf(node)) outline.imports.set(local, imported);
				continue;
			}
			const comment = commentBefore(source, node.start);
			const isExport = node.type === 'ExportNamedDeclaration';
			for (const { name, local } of isExport ? exportsOf(node) : []) {
				if (context === 'module') outline.imports.set(local, { from: self, name });
				else outline.exports.push({ name, local, comment });
			}
			const declaration = isExport ? node.declaration : node;
			if (!declaration) continue;
			const text = comment + source.slice(declaration.start, declaration.end);
			outline.statements.push({ context, declares: namesOf(declaration), text });
		}
	}

	// The instance script may hide a name of the module script.
	for (const { context, declares } of outline.statements) {
		if (context === 'instance') for (const name of declares) outline.imports.delete(name);
	}
	return outline;
}

/** The documentation comment that ends just before a position, or an empty text. */
export function commentBefore(source: string, position: number): string {
	const before = source.slice(0, position).trimEnd();
	const start = before.endsWith('*/') ? before.lastIndexOf('/**') : -1;
	const isOneComment = start >= 0 && before.indexOf('*/', start) === before.length - 2;
	return isOneComment ? source.slice(start, position) : '';
}

const nameIn = (node: Node): string =>
	node.type === 'Identifier' ? node.name : literalText(node)!;

function importsOf({ specifiers, source }: ImportDeclaration): [string, Imported][] {
	return specifiers.map((specifier) => {
		const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
		const name = specifier.type === 'ImportSpecifier' ? nameIn(specifier.imported) : whole;
		return [specifier.local.name, { from: String(source.value), name }];
	});
}

function exportsOf({ declaration, specifiers, source }: ExportNamedDeclaration) {
	if (source) return [];
	if (declaration) return namesOf(declaration).map((name) => ({ name, local: name }));
	return specifiers.map(({ exported, local }) => ({
		name: nameIn(exported),
		local: nameIn(local)
	}));
}

function namesOf(node: Node): string[] {
	const ids =
		node.type === 'VariableDeclaration'
			? node.declarations.map(({ id }) => id)
			: ['id' in node ? node.id : undefined];
	return ids.flatMap(declaredBy).map(({ name }) => name);
}

interface TypeParameterNode {
	name: string;
	const?: boolean;
	constraint?: Range;
	default?: Range;
}

function genericsOf(component: string): TypeParameter[] {
	const instance = findScripts(component).find(({ context }) => context === 'instance');
	const list = instance?.attributes.generics;
	if (typeof list !== 'string' || !list.trim()) return [];

	const source = `function generic<${list}\n>() {}`;
	const [declaration] = parseFile({ filename: 'generics.ts', source }, false).scripts[0]!.program
		.body;
	const { typeParameters } = declaration as { typeParameters?: { params: TypeParameterNode[] } };
	const textOf = (range?: Range) => range && source.slice(range.start, range.end);
	return typeParameters!.params.map((node) => ({
		name: node.name,
		isConst: node.const === true,
		constraint: textOf(node.constraint),
		default: textOf(node.default)
	}));
}
