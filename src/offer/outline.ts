// The top level of a component, as far as its types need to know.
import type { ExportNamedDeclaration, ImportDeclaration } from 'acorn';
import {
	annotationOf,
	contains,
	declaredBy,
	specifierName,
	type Node,
	type Range
} from '../compiler/ast.js';
import type { SourceFile } from '../compiler/diagnostic.js';
import { parseFile } from '../compiler/index.js';
import type { ParsedFile, ParsedScript } from '../compiler/parse/index.js';
import { parseCode } from '../compiler/parse/javascript.js';
import { scriptsAmong } from '../compiler/parse/sections.js';
import { Code } from './code.js';
import { declaredGeneric, listedGenerics, type TypeParameter } from './generics.js';
import { markupOutlineOf, type MarkupOutline } from './markup.js';
import type { Passage } from './passage.js';

/** A name that another file can import too. `name` is `*` for a namespace. */
export interface Imported {
	from: string;
	name: string;
}

/** A declaration, or in JavaScript a comment that declares types. */
export interface Statement {
	context: 'module' | 'instance';
	declares: string[];
	/** With its comment, and without `export`. */
	passage: Passage;
	/** It is an interface or an alias, and is not exported. */
	isType?: boolean;
}

const TYPES = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration'];

export class Outline {
	readonly typescript: boolean;
	readonly code: Code;
	/** By local name. The module script's exports are among them, as imports of the component. */
	readonly imports = new Map<string, Imported>();
	/** The declarations that no other file can reach. */
	readonly statements: Statement[] = [];
	/** The names that the instance script declares. */
	readonly locals = new Set<string>();
	/** The value of each `const` that has no type of its own. */
	readonly constants = new Map<string, Node>();
	/** What the instance script exports, each with its comment. */
	readonly exports: { name: string; local: string; comment: Passage }[] = [];
	readonly generics: TypeParameter[];
	readonly instanceEnd: number;
	#file: ParsedFile;
	#self: string;
	#markup?: MarkupOutline;

	/** `self` is the specifier by which the component would import itself. */
	constructor(file: SourceFile, self: string) {
		this.#file = parseFile(file, true);
		this.#self = self;
		const { scripts, sections } = this.#file;
		this.typescript = scripts.some(({ typescript }) => typescript);
		this.code = new Code(
			file.source,
			scripts.map(({ program }) => program),
			scripts.flatMap((script) => docCommentsOf(file.source, script))
		);
		const instance = scriptsAmong(sections).find(({ context }) => context === 'instance')!;
		this.instanceEnd = instance.end;
		const list = instance.attributes.generics;
		this.generics = typeof list === 'string' ? listedGenerics(list, file, instance.tagStart) : [];

		for (const script of scripts) {
			if (!this.typescript) this.#addTypeComments(script);
			for (const node of script.program.body) this.#add(node, script.context);
		}
		for (const { context, declares } of this.statements) {
			if (context === 'instance') for (const name of declares) this.locals.add(name);
		}
		// The instance script may hide a name of the module script.
		for (const name of this.locals) this.imports.delete(name);
	}

	/** Parsing the markup is slow, and most components' types do not depend on it. */
	get markup(): MarkupOutline {
		return (this.#markup ??= markupOutlineOf(this.#file));
	}

	#add(node: Node, context: Statement['context']): void {
		if (node.type === 'ImportDeclaration') {
			for (const [local, imported] of importsOf(node)) this.imports.set(local, imported);
			return;
		}
		const isExport = node.type === 'ExportNamedDeclaration';
		const declaration = isExport ? node.declaration : node;
		const generic = declaration && declaredGeneric(declaration, this.code);
		if (generic) return void this.generics.push(generic);

		for (const { name, local } of isExport ? exportsOf(node) : []) {
			const comment = this.code.documented({ start: node.start, end: node.start });
			if (context === 'module') this.imports.set(local, { from: this.#self, name });
			else this.exports.push({ name, local, comment });
		}
		if (!declaration) return;
		const passage = this.code.documented(declaration, node.start);
		const isType = TYPES.includes(node.type);
		this.statements.push({ context, declares: namesOf(declaration), passage, isType });
		if (declaration.type !== 'VariableDeclaration' || declaration.kind !== 'const') return;
		if (this.code.commentBefore(node.start)?.tags.some(({ name }) => name === 'type')) return;
		for (const { id, init } of declaration.declarations) {
			if (id.type === 'Identifier' && init && !annotationOf(id)) this.constants.set(id.name, init);
		}
	}

	#addTypeComments(script: ParsedScript): void {
		for (const comment of this.code.comments) {
			const isNested = script.program.body.some((node) => contains(node, comment));
			if (isNested || !contains(script, comment)) continue;
			this.statements.push({
				// An import can stand only at the top of a module.
				context: comment.tags.some(({ name }) => name === 'import') ? 'module' : script.context,
				declares: comment.tags.flatMap(({ declares }) => declares),
				passage: this.code.passage(comment)
			});
		}
	}
}

function docCommentsOf(source: string, { start, end, typescript }: ParsedScript): Range[] {
	const text = source.slice(start, end);
	if (!text.includes('/**')) return [];
	// By position, since the TypeScript plugin may read a stretch twice.
	const found = new Map<number, Range>();
	parseCode(text, typescript, {
		onComment(isBlock, content, from, to) {
			if (isBlock && content[0] === '*') found.set(from, { start: start + from, end: start + to });
		}
	});
	return [...found.values()];
}

function importsOf({ specifiers, source }: ImportDeclaration): [string, Imported][] {
	return specifiers.map((specifier) => {
		const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
		const name = specifier.type === 'ImportSpecifier' ? specifierName(specifier.imported) : whole;
		return [specifier.local.name, { from: String(source.value), name }];
	});
}

function exportsOf({ declaration, specifiers, source }: ExportNamedDeclaration) {
	if (source) return [];
	if (declaration) return namesOf(declaration).map((name) => ({ name, local: name }));
	return specifiers.map(({ exported, local }) => ({
		name: specifierName(exported),
		local: specifierName(local)
	}));
}

function namesOf(node: Node): string[] {
	const ids =
		node.type === 'VariableDeclaration'
			? node.declarations.map(({ id }) => id)
			: ['id' in node ? node.id : undefined];
	return ids.flatMap(declaredBy).map(({ name }) => name);
}
