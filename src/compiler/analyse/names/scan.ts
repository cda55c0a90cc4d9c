// One walk over a file: links nodes to their parents, builds scopes, and lists what later steps need.
// A scan never changes. Parsing the markup is slow, so the first leaves it out if it can.
import type { Identifier } from 'acorn';
import { declaredBy, isAssigned, isFunction, isNode, isWrapper, parentOf } from '../../ast.js';
import { setParent, type ClassNode, type Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import type { ParsedFile } from '../../parse/index.js';
import { isVariableName } from '../../parse/javascript.js';
import { parseExpressionsWith } from '../../parse/markup-expressions.js';
import { parseMarkup, type Markup } from '../../parse/markup.js';
import { declareInMarkup, variableNamedBy, type ScopeOfChild } from './markup-scopes.js';
import { Scope, type Binding, type Returns } from './scope.js';

const RUNTIME_TYPESCRIPT = new Set([
	'TSEnumDeclaration',
	'TSEnumMember',
	'TSModuleDeclaration',
	'TSModuleBlock',
	'TSParameterProperty',
	'TSImportEqualsDeclaration',
	'TSExportAssignment'
]);

const CAN_BE_TYPE_ONLY = new Set([
	'ImportDeclaration',
	'ImportSpecifier',
	'ExportNamedDeclaration',
	'ExportAllDeclaration',
	'ExportSpecifier',
	'VariableDeclaration',
	'ClassDeclaration',
	'PropertyDefinition',
	'TSEnumDeclaration',
	'TSModuleDeclaration',
	'TSImportEqualsDeclaration'
]);

export class Scan {
	readonly module: Scope;
	readonly instance: Scope;
	/** Every use of a variable, with its binding unless it is global. */
	readonly references = new Map<Identifier, Binding | undefined>();
	/** The variables that are used, by the name in their declaration. */
	readonly declared = new Map<Node | undefined, Binding>();
	/** The names that are assigned and never declared, as in `$: total = ...`. */
	readonly assignedGlobals = new Set<string>();
	/** `this`, `super`, `await`, `for await` and `yield`: what depends on the function around it. */
	readonly keywords: Node[] = [];
	readonly classes: ClassNode[] = [];
	readonly returns: Returns = new Map();
	/** Every element, block and directive of the markup, if that is read. */
	readonly markupNodes: Node[] = [];
	/** The attributes of `<svelte:options>`, if the markup is read. */
	readonly options: Markup['options'];
	/** The markup's text, if it is not read. */
	readonly unreadMarkup: string;
	#withMarkup: Scan | undefined;
	#peeked = new Map<string, Identifier[] | undefined>();
	#pending: [Identifier, Scope][] = [];
	#pendingNames: [Node, string, Scope][] = [];
	#searched = new Map<string, boolean>();
	#usedNames = new Set<string>();
	/** The scope of each use of a global, and in a component that of every variable. */
	#scopes = new Map<Node, Scope>();

	constructor(
		readonly file: ParsedFile,
		markup?: Markup
	) {
		const programOf = (context: string) => file.scripts.find((s) => s.context === context)?.program;
		this.unreadMarkup = markup ? '' : file.markup;
		this.options = markup?.options ?? [];
		this.module = new Scope(programOf('module'));
		this.instance = new Scope(programOf('instance'), this.module, true);
		for (const { context, program } of file.scripts)
			this.#visit(program, undefined, this[context], 0);
		if (markup) this.#visit(markup.fragment, undefined, this.instance, 0);
		this.#resolve();
	}

	/** Whether markup that was not read could use this variable. */
	mayHide({ name }: Binding): boolean {
		return this.file.hidesMarkup || (!!this.unreadMarkup && this.markupIncludes(name));
	}

	/** Whether the markup's text has this name in it, read or not. */
	markupIncludes(name: string): boolean {
		if (!this.#searched.has(name)) this.#searched.set(name, this.file.markup.includes(name));
		return this.#searched.get(name)!;
	}

	/** A scan of the same nodes and of the markup, if Svelte can parse that. It has its own bindings. */
	withMarkup(): Scan {
		if (!this.#withMarkup) {
			const markup = this.unreadMarkup.trim() && parseMarkup(this.file);
			this.#withMarkup = markup ? new Scan(this.file, markup) : this;
		}
		return this.#withMarkup;
	}

	/** The uses of a top-level variable in unread markup, if they can be found without reading it. */
	peekAtMarkup({ name }: Binding): Identifier[] | undefined {
		if (!this.#peeked.has(name)) this.#peeked.set(name, peek(name, this.file));
		return this.#peeked.get(name);
	}

	/** Whether a new top-level variable could have this name, and change the meaning of nothing. */
	isFree(name: string): boolean {
		const scan = this.withMarkup();
		const mayBeHidden = this.file.hidesMarkup || scan.unreadMarkup.includes(name);
		if (mayBeHidden || !isVariableName(name)) return false;
		const isUsed = scan.mentions(name) || scan.mentions(`$${name}`);
		return !isUsed && !scan.module.allNames.has(name);
	}

	mentions(name: string): boolean {
		return this.#usedNames.has(name);
	}

	/** The same, counting the markup too. Markup that cannot be read may use any name in its text. */
	mayMention(name: string): boolean {
		const scan = !this.mentions(name) && this.markupIncludes(name) ? this.withMarkup() : this;
		return scan.mentions(name) || scan.unreadMarkup.includes(name);
	}

	/** What `name` would refer to in the place of this use of a global, or in a component of any variable. */
	lookupAt(use: Node, name: string): Binding | undefined {
		return this.#scopes.get(use)?.lookup(name);
	}

	bindingOf(node: Node): Binding | undefined {
		return node.type === 'Identifier' ? this.references.get(node) : undefined;
	}

	isTopLevel({ scope }: Binding): boolean {
		return scope === this.module || scope === this.instance;
	}

	#resolve(): void {
		for (const [id, scope] of this.#pending.splice(0)) {
			// Svelte hoists the instance script's imports, so the module script sees them too.
			const hoisted = this.instance.bindings.get(id.name);
			const binding = scope.lookup(id.name) ?? (hoisted?.kind === 'import' ? hoisted : undefined);
			if (binding?.id === id) continue;
			binding?.references.push(id);
			if (binding?.id) this.declared.set(binding.id, binding);
			if (isAssigned(id)) {
				if (binding) binding.assignments.push(id);
				else this.assignedGlobals.add(id.name);
			}
			if (this.file.kind !== 'module' || !binding) this.#scopes.set(id, scope);
			this.references.set(id, binding);
			this.#usedNames.add(id.name);
		}
		for (const [node, name, scope] of this.#pendingNames.splice(0)) {
			scope.lookup(name)?.namedBy.push(node);
			this.#usedNames.add(name);
		}
	}

	/** A plain recursion, since a general walker would cost more than all the rest of the scan. */
	#visit(node: Node, parent: Node | undefined, scope: Scope, depth: number): void {
		if (isTypeOnly(node)) return;
		setParent(node, parent);
		if (depth > LIMITS.nesting) fail(this.file, located(node), errors.nesting_too_deep());

		switch (node.type) {
			case 'Identifier':
				if (isReference(node, parent!)) this.#pending.push([node, scope]);
				return;
			case 'Literal':
				return;
			case 'ThisExpression':
			case 'Super':
			case 'AwaitExpression':
			case 'YieldExpression':
				this.keywords.push(node);
				break;
			case 'ForOfStatement':
				if (node.await) this.keywords.push(node);
				break;
			case 'ClassDeclaration':
			case 'ClassExpression':
				this.classes.push(node);
				break;
			case 'ReturnStatement': {
				const owner = scope.hoisting.node;
				if (owner && isFunction(owner)) this.returns.get(owner)!.push(node.argument);
				break;
			}
		}
		const isMarkup = parent?.type === 'Fragment' || node.type.endsWith('Directive');
		if (isMarkup) this.#addMarkupNode(node, scope);
		if (isFunction(node)) this.returns.set(node, node.expression ? [node.body] : []);

		const inner =
			isMarkup || node.type === 'Fragment' ? declareInMarkup(node, scope) : declare(node, scope);
		for (const key in node) {
			const value: unknown = node[key as keyof Node];
			if (isNode(value)) this.#visit(value, node, scopeOf(value, inner), depth + 1);
			else if (Array.isArray(value)) {
				for (const each of value) {
					if (isNode(each)) this.#visit(each, node, scopeOf(each, inner), depth + 1);
				}
			}
		}
	}

	#addMarkupNode(node: Node, scope: Scope): void {
		this.markupNodes.push(node);
		const name = variableNamedBy(node);
		if (name) this.#pendingNames.push([node, name, scope]);
	}
}

function peek(name: string, file: ParsedFile): Identifier[] | undefined {
	const program = parseExpressionsWith(name, file);
	if (!program) return;
	const script = { context: 'module', program, typescript: false, start: 0, end: 0 } as const;
	const { references } = new Scan({ ...file, scripts: [script], markup: '' });
	return [...references.keys()].filter((id) => id.name === name && !references.get(id));
}

const scopeOf = (child: Node, inner: Scope | ScopeOfChild): Scope =>
	typeof inner === 'function' ? inner(child) : inner;

const located = (node: Node): number => node.start ?? located(parentOf(node)!);

function isTypeOnly(node: Node): boolean {
	const { type } = node;
	if (type[0] === 'T' && type[1] === 'S' && !isWrapper(node) && !RUNTIME_TYPESCRIPT.has(type)) {
		return true;
	}
	if (!CAN_BE_TYPE_ONLY.has(type)) return false;
	const { declare, importKind, exportKind } = node as unknown as Record<string, unknown>;
	return declare === true || importKind === 'type' || exportKind === 'type';
}

/** Declares what the node declares, and returns the scope of its children. */
function declare(node: Node, scope: Scope): Scope {
	const open = (kind: Binding['kind'], patterns: (Node | null | undefined)[], hoists = false) => {
		const inner = new Scope(node, scope, hoists);
		for (const id of patterns.flatMap(declaredBy)) inner.declare(id, kind, node);
		return inner;
	};

	switch (node.type) {
		case 'VariableDeclaration':
			for (const declarator of node.declarations) {
				const kind = node.kind === 'let' || node.kind === 'var' ? node.kind : 'const';
				const target = kind === 'var' ? scope.hoisting : scope;
				const inMarkup = scope.node?.type === 'Fragment';
				for (const id of declaredBy(declarator.id)) {
					target.declare(id, inMarkup ? 'markup' : kind, declarator);
				}
			}
			return scope;
		case 'ImportSpecifier':
		case 'ImportDefaultSpecifier':
		case 'ImportNamespaceSpecifier':
			scope.declare(node.local, 'import', node);
			return scope;
		case 'FunctionDeclaration':
			if (node.id) scope.declare(node.id, 'function', node);
			return open('parameter', node.params, true);
		case 'FunctionExpression':
			if (node.id) scope = open('function', [node.id]);
			return open('parameter', node.params, true);
		case 'ArrowFunctionExpression':
			return open('parameter', node.params, true);
		case 'ClassDeclaration':
		case 'TSEnumDeclaration':
		case 'TSModuleDeclaration':
		case 'TSImportEqualsDeclaration':
			for (const id of declaredBy(node.id)) scope.declare(id, 'other', node);
			return scope;
		case 'ClassExpression':
			return open('other', [node.id]);
		case 'CatchClause':
			return open('other', [node.param]);
		case 'StaticBlock':
		case 'TSModuleBlock':
			return new Scope(node, scope, true);
		case 'BlockStatement':
		case 'ForStatement':
		case 'ForInStatement':
		case 'ForOfStatement':
		case 'SwitchStatement':
			return new Scope(node, scope);
		default:
			return scope;
	}
}

function isReference(id: Identifier, parent: Node): boolean {
	switch (parent.type) {
		case 'MemberExpression':
			return parent.object === id || parent.computed;
		case 'Property':
		case 'PropertyDefinition':
		case 'MethodDefinition':
			return parent.key !== id || parent.computed || parent.value === id;
		case 'ExportSpecifier':
			return parent.local === id && !(parentOf(parent) as { source?: unknown }).source;
		case 'ImportSpecifier':
		case 'ImportAttribute':
		case 'ExportAllDeclaration':
		case 'LabeledStatement':
		case 'BreakStatement':
		case 'ContinueStatement':
		case 'MetaProperty':
			return false;
		default:
			return !('id' in parent && parent.id === id);
	}
}
