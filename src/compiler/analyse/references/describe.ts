// Describes the expressions of one file.
import type { ObjectExpression } from 'acorn';
import { isClass, isFunction, nameOf, parentOf, rootOf, unwrap } from '../../ast.js';
import type { Call, ClassNode, FunctionNode, Node } from '../../ast.js';
import type { Definitions } from '../definitions/index.js';
import type { Definition, Schema } from '../definitions/model.js';
import { isObjectAssign } from '../names/globals.js';
import { macrosNamed, type Context } from '../names/macros.js';
import { runeOf } from '../names/runes.js';
import { declaratorOfBinding, isReassigned, type Binding } from '../names/scope.js';
import { CompiledReader } from './compiled.js';
import { IdCalls } from './id-calls.js';
import {
	importRef,
	schemaRef,
	UNKNOWN,
	type FunctionRef,
	type OriginRef,
	type Ref
} from './model.js';

export class Refs {
	#known = new Map<Node | Binding, Ref>();
	#definitions: Map<Node, Definition>;
	#schemas: Map<Node, Schema>;
	#classSchemas: Map<Node, Schema | undefined>;
	#idCalls: IdCalls;
	#compiled: CompiledReader;

	constructor(
		readonly context: Context,
		{ definitions, classes, schemas, instanceCalls }: Definitions
	) {
		this.#definitions = new Map(definitions.map((each) => [each.call, each]));
		this.#schemas = new Map(schemas.map((each) => [each.call, each]));
		this.#classSchemas = new Map(classes.map(({ node, declared }) => [node, declared?.schema]));
		const ids = [...instanceCalls].flatMap(([call, { kind }]) => (kind === 'id' ? call : []));
		const creates = macrosNamed(context, 'create').map(({ call }) => call);
		this.#idCalls = new IdCalls(ids, creates);
		this.#compiled = new CompiledReader(context.scan, (node) => this.of(node));
	}

	of = (expression: Node): Ref => {
		const node = unwrap(expression);
		if (isFunction(node)) return this.#function(node);
		if (isClass(node)) return this.#remember(node, () => this.#class(node));
		switch (node.type) {
			case 'Identifier':
				return this.ofBinding(this.context.scan.bindingOf(node));
			case 'MemberExpression':
				return member(this.of(node.object), nameOf(node));
			case 'ObjectExpression':
				return this.#object(node);
			case 'CallExpression':
				return this.#remember(node, () => this.#call(node));
			case 'ConditionalExpression':
				return { kind: 'either', options: [node.consequent, node.alternate].map(this.of) };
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
		if (kind === 'import') return importRef(declaration);
		if (isClass(declaration)) return this.of(declaration);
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
		if (node.async || node.generator) return ref;
		const returned = this.context.scan.returns.get(node) ?? [];
		const options = returned.map((each) => (each ? this.of(each) : UNKNOWN));
		ref.returns = options.length > 1 ? { kind: 'either', options } : (options[0] ?? UNKNOWN);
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
		const { scan, macros } = this.context;
		const definition = this.#definitions.get(call);
		if (definition) return this.#origin(definition);
		const schema = this.#schemas.get(call);
		if (schema) return this.#schema(schema);
		if (macros.has(call) || runeOf(call, scan)) return UNKNOWN;

		const args = () => call.arguments.map(this.of);
		if (isObjectAssign(call, scan)) {
			const [target = UNKNOWN, ...statics] = args();
			return { kind: 'assigned', target, statics };
		}
		return (
			this.#compiled.read(call) ?? { kind: 'call', callee: this.of(call.callee), args: args() }
		);
	}

	#origin({ call, members, parents, key, writes, leaks }: Definition): Ref {
		const holder = members.find(({ kind }) => kind === 'schema');
		return this.#idCalls.complete(call, this.of, {
			kind: 'origin',
			spelling: 'literal',
			start: call.start,
			parents: parents.map(this.of),
			schema: holder && this.of(holder.property.value),
			key,
			writes: [...writes],
			leaks
		});
	}

	#class(node: ClassNode): Ref {
		const { scan } = this.context;
		const { superClass, start } = node;
		const root = superClass && rootOf(superClass);
		const isGlobal = root?.type === 'Identifier' && !scan.bindingOf(root);
		const parents = superClass && !isGlobal ? [this.of(superClass)] : [];
		const statics = new Map<string, Ref>();
		for (const member of node.body.body) {
			if (member.type !== 'PropertyDefinition' || !member.static || !member.value) continue;
			statics.set(nameOf(member) ?? '', this.of(member.value));
		}

		const own = this.#classSchemas.get(node);
		const schema = own && this.of(own.call);
		const ref: OriginRef = {
			kind: 'origin',
			spelling: 'class',
			start,
			parents,
			statics,
			schema,
			leaks: false
		};
		return this.#compiled.readClass(node, ref) ?? this.#idCalls.complete(node, this.of, ref);
	}

	#schema({ call, parents, entries }: Schema): Ref {
		const facts = entries.map(({ name, bindable, value }) => ({
			name,
			bindable: !!bindable,
			value: value && unwrap(value)
		}));
		return this.#idCalls.complete(
			call,
			this.of,
			schemaRef(call.start, parents.map(this.of), facts)
		);
	}
}

const member = (object: Ref, name: string | undefined): Ref =>
	name === undefined ? UNKNOWN : { kind: 'member', object, name };
