// Describes the expressions of one file.
import type { AssignmentExpression, NewExpression, ObjectExpression } from 'acorn';
import { isClass, isFunction, isPrimitive, nameOf, parentOf, unwrap, userOf } from '../../ast.js';
import type { Call, ClassNode, FunctionNode, Node } from '../../ast.js';
import type { Definitions } from '../definitions/index.js';
import type { Definition, PropsClass, Schema } from '../definitions/model.js';
import { globalName, isBuiltInClass } from '../names/built-ins.js';
import { macrosNamed, type Context } from '../names/macros.js';
import { runeOf } from '../names/runes.js';
import { declaratorOfBinding, isReassigned, type Binding } from '../names/scope.js';
import { Changes } from './changes.js';
import { CompiledReader } from './compiled.js';
import { IdCalls } from './id-calls.js';
import { membersOfClass, membersOfDefinition } from './members.js';
import {
	importRef,
	schemaRef,
	UNKNOWN,
	type FunctionRef,
	type OriginRef,
	type Ref
} from './model.js';
import { isReparented, staticsOf } from './statics.js';

const PRIMITIVE: Ref = { kind: 'primitive' };
const GIVE_THEIR_ARGUMENT = new Set<unknown>(['Object.freeze', 'Object.seal']);
/** No trail goes on through a member of these. */
const WITHOUT_MEMBERS = new Set<Ref['kind']>(['unknown', 'primitive', 'schema']);

export class Refs {
	#known = new Map<Node | Binding, Ref>();
	#definitions: Map<Node, Definition>;
	#schemas: Map<Node, Schema>;
	#classes: Map<Node, PropsClass>;
	#changes: Changes;
	#idCalls: IdCalls;
	#compiled: CompiledReader;

	constructor(
		readonly context: Context,
		{ definitions, classes, schemas, owners, instanceCalls }: Definitions
	) {
		this.#definitions = new Map(definitions.map((each) => [each.call, each]));
		this.#schemas = new Map(schemas.map((each) => [each.call, each]));
		this.#classes = new Map(classes.map((each) => [each.node, each]));
		this.#changes = new Changes(context.scan, owners, (node) => this.of(node));
		const ids = [...instanceCalls].flatMap(([call, { kind }]) => (kind === 'id' ? call : []));
		const creates = macrosNamed(context, 'create').map(({ call }) => call);
		this.#idCalls = new IdCalls(ids, creates);
		this.#compiled = new CompiledReader(context.scan, (node) => this.of(node));
	}

	of = (expression: Node): Ref => {
		const node = unwrap(expression);
		if (isFunction(node)) return this.#function(node);
		if (isClass(node)) return this.#remember(node, () => this.#class(node));
		if (isPrimitive(node)) return PRIMITIVE;
		if (isBuiltInClass(node, this.context.scan)) return { kind: 'built-in' };
		switch (node.type) {
			case 'Identifier':
				return this.ofBinding(this.context.scan.bindingOf(node));
			case 'MemberExpression':
				return member(this.of(node.object), nameOf(node));
			case 'ObjectExpression':
				return this.#object(node);
			case 'ArrayExpression':
				return isArgument(node) ? this.#list(node.elements) : UNKNOWN;
			case 'NewExpression':
				return this.#proxied(node);
			case 'CallExpression':
				return this.#remember(node, () => this.#call(node));
			case 'ConditionalExpression':
				return { kind: 'either', options: [node.consequent, node.alternate].map(this.of) };
			case 'LogicalExpression':
				if (node.operator === '&&') return UNKNOWN;
				return { kind: 'either', options: [node.left, node.right].map(this.of) };
			case 'SequenceExpression':
				return this.of(node.expressions.at(-1)!);
			case 'AssignmentExpression':
				return this.#kept(node);
			case 'BinaryExpression':
			case 'TemplateLiteral':
			case 'UnaryExpression':
				return PRIMITIVE;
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
		if (!isReplaced(binding)) ref.value = this.#declared(binding);
		if (!WITHOUT_MEMBERS.has(ref.value.kind)) ref.changes = this.#changes.ofBinding(binding);
		return ref;
	}

	/** How a wrapper keeps its origin, in compiled code and by hand. Nothing else may fill that place. */
	#kept({ operator, left, right }: AssignmentExpression): Ref {
		if (operator !== '??=' && operator !== '||=') return UNKNOWN;
		const value = this.of(right);
		if (unwrap(left).type !== 'Identifier') return value.kind === 'origin' ? value : UNKNOWN;
		const variable = this.context.scan.bindingOf(unwrap(left));
		const declarator = declaratorOfBinding(variable);
		const startsEmpty = declarator && (!declarator.init || isPrimitive(declarator.init));
		const others = variable?.assignments.filter((id) => id !== unwrap(left) && !isEmptied(id));
		return startsEmpty && !others?.length ? value : UNKNOWN;
	}

	/** A proxy has the props of its target, unless it has a say in what is read from it. */
	#proxied({ callee, arguments: [target, handler] }: NewExpression): Ref {
		if (globalName(callee, this.context.scan) !== 'Proxy' || !target || !handler) return UNKNOWN;
		const traps = this.of(handler);
		const passesReads = traps.kind === 'object' && !traps.isOpen && !traps.members.has('get');
		return passesReads ? this.of(target) : UNKNOWN;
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
		if (kind === 'function') return this.of(declaration);
		return this.#part(id!);
	}

	/** What a declaration, or a function's parameter, gives to a name or to a pattern in it. */
	#part(target: Node, fallback?: Ref): Ref {
		const parent = parentOf(target)!;
		if (isFunction(parent)) {
			const index = parametersOf(parent).indexOf(target);
			return { kind: 'parameter', of: this.#function(parent), index, fallback };
		}
		if (fallback) return UNKNOWN;
		switch (parent.type) {
			case 'VariableDeclarator':
				return parent.init ? this.of(parent.init) : UNKNOWN;
			case 'Property':
				return member(this.#part(parentOf(parent)!), nameOf(parent));
			case 'AssignmentPattern':
				return this.#part(parent, this.of(parent.right));
			default:
				return UNKNOWN;
		}
	}

	#function(node: FunctionNode): FunctionRef {
		const known = this.#known.get(node);
		if (known) return known as FunctionRef;
		const ref: FunctionRef = { kind: 'function', returns: UNKNOWN };
		this.#known.set(node, ref);
		ref.does = this.#changes.ofParameters(parametersOf(node));
		if (node.async || node.generator) return ref;
		const returned = this.context.scan.returns.get(node) ?? [];
		const options = returned.map((each) => (each ? this.of(each) : UNKNOWN));
		ref.returns = options.length > 1 ? { kind: 'either', options } : (options[0] ?? PRIMITIVE);
		return ref;
	}

	#object({ properties }: ObjectExpression): Ref {
		const members = new Map<string, Ref>();
		let isOpen = false;
		for (const property of properties) {
			const name = property.type === 'Property' ? nameOf(property) : undefined;
			if (name === undefined || property.type !== 'Property') {
				// A spread or a computed key may replace anything before it.
				members.clear();
				isOpen = true;
			} else members.set(name, property.kind === 'init' ? this.of(property.value) : UNKNOWN);
		}
		const methods = properties.filter((each) => each.type === 'Property' && isFunction(each.value));
		return { kind: 'object', members, isOpen, changes: this.#changes.ofThis(methods) };
	}

	#list(elements: (Node | null)[]): Ref {
		if (elements.some((each) => each?.type === 'SpreadElement')) return UNKNOWN;
		const entries = elements.map(
			(each, at) => [`${at}`, each ? this.of(each) : PRIMITIVE] as const
		);
		return { kind: 'object', members: new Map(entries) };
	}

	#call(call: Call): Ref {
		const { scan, macros } = this.context;
		const definition = this.#definitions.get(call);
		if (definition) return this.#origin(definition);
		const schema = this.#schemas.get(call);
		if (schema) return this.#schema(schema);
		if (macros.has(call) || runeOf(call, scan)) return UNKNOWN;

		const { start } = call;
		const global = globalName(call.callee, scan);
		const args = () => this.#arguments(call);
		if (GIVE_THEIR_ARGUMENT.has(global)) return args()[0] ?? UNKNOWN;
		if (global === 'Object.assign') {
			const [target = UNKNOWN, ...statics] = args();
			return { kind: 'assigned', start, target, statics };
		}
		return (
			this.#compiled.read(call) ?? {
				kind: 'call',
				start,
				callee: this.of(call.callee),
				args: args()
			}
		);
	}

	#arguments({ arguments: all }: Call): Ref[] {
		const spread = all.findIndex(({ type }) => type === 'SpreadElement');
		return spread < 0
			? all.map(this.of)
			: [...all.slice(0, spread).map(this.of), { kind: 'spread' }];
	}

	#origin(definition: Definition): Ref {
		const { call, members, parents, key, writes, leaks } = definition;
		const holder = members.find(({ kind }) => kind === 'schema');
		return this.#idCalls.complete(call, this.of, {
			kind: 'origin',
			spelling: 'literal',
			start: call.start,
			parents: parents.map(this.of),
			schema: holder && this.of(holder.property.value),
			key,
			members: membersOfDefinition(definition),
			writes: [...writes],
			leaks
		});
	}

	#class(node: ClassNode): Ref {
		const { superClass, start } = node;
		const parents = superClass ? [this.of(superClass)] : [];
		const own = this.#classes.get(node);
		const ref: OriginRef = {
			kind: 'origin',
			spelling: 'class',
			start,
			parents: isReparented(node, this.context.scan) ? [UNKNOWN] : parents,
			schema: own?.declared && this.of(own.declared.schema.call),
			members: membersOfClass(node, this.context.scan),
			writes: own && [...own.writes],
			otherField: this.#otherField(node),
			leaks: false,
			...this.#statics(node)
		};
		return this.#compiled.readClass(node, ref) ?? this.#idCalls.complete(node, this.of, ref);
	}

	#otherField({ body }: ClassNode): string | undefined {
		for (const field of body.body) {
			if (field.type !== 'PropertyDefinition' || field.static || !field.value) continue;
			const value = unwrap(field.value);
			const name = field.key.type === 'PrivateIdentifier' ? `#${field.key.name}` : nameOf(field);
			if (name !== 'props' && (this.#schemas.has(value) || this.#compiled.isSchema(value)))
				return name;
		}
	}

	#statics(node: ClassNode): Pick<OriginRef, 'statics' | 'changes'> {
		const { scan } = this.context;
		const members = node.body.body.filter((each) => each.type === 'StaticBlock' || each.static);
		// The name of a class expression is a variable of its own.
		const named = node.type === 'ClassExpression' ? node.id : undefined;
		const byName = named ? this.#changes.ofBinding(scan.declared.get(named)) : [];
		const changes = [...byName, ...this.#changes.ofThis(members)];
		return { statics: staticsOf(node, scan, this.of), changes };
	}

	#schema({ call, parents, entries }: Schema): Ref {
		const isTyped = !!(call as { typeArguments?: unknown }).typeArguments;
		const facts = entries.map(({ name, bindable, kind, value }) => ({
			name,
			bindable: !!bindable,
			isHiddenRequired: isTyped && kind === 'required',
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

/** TypeScript writes `this` as a parameter, which takes no argument. */
const parametersOf = ({ params }: FunctionNode): Node[] =>
	params.filter((each) => each.type !== 'Identifier' || each.name !== 'this');

/** Whether a literal goes straight to a function, so that nothing can have been added to it. */
function isArgument(node: Node): boolean {
	const user = userOf(node)!;
	const isNested = ['Property', 'ObjectExpression', 'ArrayExpression'].includes(user.type);
	return isNested ? isArgument(user) : user.type === 'CallExpression';
}

/** Whether this assignment only clears the variable. */
function isEmptied(id: Node): boolean {
	const user = userOf(id)!;
	return user.type === 'AssignmentExpression' && isPrimitive(user.right);
}

/** TypeScript compiles a namespace beside a class to `Box || (Box = {})`, which assigns nothing. */
function isReplaced(binding: Binding): boolean {
	const isSkipped = (id: Node) => {
		const guard = userOf(userOf(id)!);
		const tests = guard?.type === 'LogicalExpression' && guard.operator === '||' && guard.left;
		return tests && binding.references.some((each) => each === unwrap(tests));
	};
	const isNeverFalse =
		binding.kind === 'function' || binding.declaration?.type === 'ClassDeclaration';
	return isReassigned(binding) && !(isNeverFalse && binding.assignments.every(isSkipped));
}
