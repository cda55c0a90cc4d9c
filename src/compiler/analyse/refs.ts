// Describes expressions as plain data, so that an origin can be traced without running anything.
import type { ImportDeclaration, ObjectExpression } from 'acorn';
import { isFunction, literalText, nameOf, parentOf, unwrap } from '../ast.js';
import type { Call, FunctionNode, Node } from '../ast.js';
import { describeCompiled } from './compiled.js';
import { runeOf } from './macros.js';
import type { Context, Definition, Schema } from './model.js';
import { declaratorOfBinding, isReassigned, type Binding } from './scope.js';

export interface PropShape {
	name: string;
	bindable: boolean;
}

export interface FunctionRef {
	kind: 'function';
	returns: Ref;
}

export type Ref =
	| { kind: 'unknown' }
	| { kind: 'origin'; start: number; parents: Ref[]; schema?: Ref; key?: string; leaks: boolean }
	/** `complete` is false when some of its names are computed. */
	| { kind: 'schema'; start: number; parents: Ref[]; props: PropShape[]; complete: boolean }
	/** Compiled to a format that this release does not know. */
	| { kind: 'unsupported'; start: number }
	/** Without a `name`, the namespace. */
	| { kind: 'import'; start: number; source: string; name?: string }
	| { kind: 'variable'; topLevel: boolean; value: Ref }
	| { kind: 'object'; members: Map<string, Ref> }
	| { kind: 'member'; object: Ref; name: string }
	| FunctionRef
	| { kind: 'parameter'; of: FunctionRef; index: number }
	| { kind: 'call'; callee: Ref; args: Ref[] };

export const UNKNOWN: Ref = { kind: 'unknown' };

export const specifierName = (node: Node): string =>
	node.type === 'Identifier' ? node.name : literalText(node)!;

export class Refs {
	#known = new Map<Node | Binding, Ref>();

	constructor(
		readonly context: Context,
		readonly definitions = new Map<Node, Definition>(),
		readonly schemas = new Map<Node, Schema>()
	) {}

	of = (expression: Node): Ref => {
		const node = unwrap(expression);
		if (isFunction(node)) return this.#function(node);
		switch (node.type) {
			case 'Identifier':
				return this.ofBinding(this.context.scan.bindingOf(node));
			case 'MemberExpression':
				return member(this.of(node.object), nameOf(node));
			case 'ObjectExpression':
				return this.#object(node);
			case 'CallExpression':
				return this.#remember(node, () => this.#call(node));
			case 'AssignmentExpression':
				// How a wrapper keeps its origin, in compiled code and by hand.
				return node.operator === '??=' ? this.of(node.right) : UNKNOWN;
			default:
				return UNKNOWN;
		}
	};

	ofBinding(binding: Binding | undefined): Ref {
		if (!binding) return UNKNOWN;
		const known = this.#known.get(binding);
		if (known) return known;
		// Registered before it is filled in, since a value may mention its own variable.
		const topLevel = this.context.scan.isTopLevel(binding);
		const ref: Ref = { kind: 'variable', topLevel, value: UNKNOWN };
		this.#known.set(binding, ref);
		if (!isReassigned(binding)) ref.value = this.#declared(binding);
		return ref;
	}

	#remember(node: Node, describe: () => Ref): Ref {
		const ref = this.#known.get(node) ?? describe();
		if (!this.#known.has(node)) this.#known.set(node, ref);
		return this.#known.get(node)!;
	}

	#declared(binding: Binding): Ref {
		const { kind, id, declaration } = binding;
		if (!declaration) return UNKNOWN;
		if (kind === 'import') return describeImport(declaration);
		if (isFunction(declaration)) {
			const of = this.#function(declaration);
			if (kind === 'function') return of;
			const index = declaration.params.indexOf(id!);
			return index < 0 ? UNKNOWN : { kind: 'parameter', of, index };
		}
		const init = declaratorOfBinding(binding)?.init;
		return init ? this.#part(id!, init) : UNKNOWN;
	}

	/** The part of `init` that a pattern gives to `target`. */
	#part(target: Node, init: Node): Ref {
		const parent = parentOf(target)!;
		if (parent.type === 'VariableDeclarator') return this.of(init);
		if (parent.type !== 'Property') return UNKNOWN;
		return member(this.#part(parentOf(parent)!, init), nameOf(parent));
	}

	#function(node: FunctionNode): FunctionRef {
		const known = this.#known.get(node);
		if (known) return known as FunctionRef;
		const ref: FunctionRef = { kind: 'function', returns: UNKNOWN };
		this.#known.set(node, ref);
		const [only, ...others] = this.context.scan.returns.get(node) ?? [];
		if (only && !others.length && !node.async && !node.generator) ref.returns = this.of(only);
		return ref;
	}

	#object({ properties }: ObjectExpression): Ref {
		const members = new Map<string, Ref>();
		for (const property of properties) {
			const name = property.type === 'Property' ? nameOf(property) : undefined;
			// A spread or a computed key may replace anything before it.
			if (name === undefined || property.type !== 'Property') members.clear();
			else members.set(name, property.kind === 'init' ? this.of(property.value) : UNKNOWN);
		}
		return { kind: 'object', members };
	}

	#call(call: Call): Ref {
		const { start } = call;
		const definition = this.definitions.get(call);
		if (definition) {
			const holder = definition.members.find(({ kind }) => kind === 'schema');
			const schema = holder && this.of(holder.property.value);
			const parents = definition.parents.map(this.of);
			return {
				kind: 'origin',
				start,
				parents,
				schema,
				key: definition.key,
				leaks: definition.leaks
			};
		}
		const schema = this.schemas.get(call);
		if (schema) {
			const entries = schema.entries.map(({ name, bindable }) => ({ name, bindable: !!bindable }));
			return describeSchema(start, schema.parents.map(this.of), entries);
		}
		if (this.context.macros.has(call) || runeOf(call, this.context.scan)) return UNKNOWN;
		return (
			describeCompiled(call, this) ?? {
				kind: 'call',
				callee: this.of(call.callee),
				args: call.arguments.map(this.of)
			}
		);
	}
}

const member = (object: Ref, name: string | undefined): Ref =>
	name === undefined ? UNKNOWN : { kind: 'member', object, name };

export function describeSchema(
	start: number,
	parents: Ref[],
	entries: { name: string | undefined; bindable: boolean }[]
): Ref {
	const props = entries.filter((entry): entry is PropShape => entry.name !== undefined);
	return { kind: 'schema', start, parents, props, complete: props.length === entries.length };
}

export function describeImport(specifier: Node): Extract<Ref, { kind: 'import' }> {
	const { source } = parentOf(specifier) as ImportDeclaration;
	const ref = { kind: 'import', start: source.start, source: source.value as string } as const;
	if (specifier.type === 'ImportSpecifier') {
		return { ...ref, name: specifierName(specifier.imported) };
	}
	return specifier.type === 'ImportDefaultSpecifier' ? { ...ref, name: 'default' } : ref;
}
