// The build describes what leads to an origin. This adds what leads to an instance, in the same terms,
// so that the same tracer follows it across files.
import { globalName } from '../analyse/names/built-ins.js';
import { isWritten } from '../analyse/names/macros.js';
import { givesItsArgument, runeOf } from '../analyse/names/runes.js';
import { declaratorOfBinding, initialValue, type Binding } from '../analyse/names/scope.js';
import { Refs } from '../analyse/references/describe.js';
import { importRef, UNKNOWN, type Ref, type RefOf } from '../analyse/references/model.js';
import { annotationOf, callOf, isFunction, memberOn, parentOf, setParent } from '../ast.js';
import { unwrap, userOf, type Call, type Node, type NodeOf } from '../ast.js';
import { typeOf, type Type } from './annotations.js';
import { GIVES_ITEM, insertedBy, isEmptyCollection, KEEPS_ITEMS } from './collections.js';
import { listOfCallback, methodCall } from './collections.js';
import { firstValuesOf, keyOf, ownerOfThis, type Member } from './members.js';
import type { Source } from './source.js';

/** The expression that a reference describes. */
export interface Site {
	source: Source;
	node: Node;
}

type Variable = RefOf<'variable'>;

export const sites = new WeakMap<Ref, Site>();

/** A collection is described as an object with this one member, which is any of its items. */
const ITEM = '[]';
const either = (options: Ref[]): Ref => ({ kind: 'either', options });
const listOf = (item: Ref): Ref => ({ kind: 'object', members: new Map([[ITEM, item]]) });
const itemOf = (object: Ref): Ref => ({ kind: 'member', object, name: ITEM });
const NOTHING = either([]);

const MAKERS = new Set<unknown>(['create', 'component', 'inject']);

export class ValueRefs extends Refs {
	#source: Source;
	#holders = new Map<Binding | Node, Ref>();

	constructor(source: Source) {
		super(source.analysis, source.analysis);
		this.#source = source;
		const describeOrigin = this.of;
		this.of = (expression) => {
			const node = unwrap(expression);
			return this.#sited(this.#describe(node) ?? describeOrigin(node), node);
		};
	}

	override ofBinding(binding: Binding | undefined): Ref {
		if (!binding?.id) return UNKNOWN;
		return this.#holder(binding, binding.references, (ref) => {
			// A static that is assigned again is no more certain here than it is for the build.
			ref.changes = (super.ofBinding(binding) as Variable).changes ?? [];
			return this.#first(binding);
		});
	}

	/** Any member of that name in the file may be a use of this one. */
	ofField(member: Member): Ref {
		const uses = this.#source.membersNamed(keyOf(member));
		// That of `constructor(readonly name: Type)`.
		const type = member.value && annotationOf(member.value)?.typeAnnotation;
		const values = firstValuesOf(member, this.#source.analysis);
		return this.#holder(member.key, uses, () =>
			type ? this.#typed(type, member.key) : this.#any(values)
		);
	}

	/** A variable or a field: its first value, those that it is assigned, and the items that it gains. */
	#holder(key: Binding | Node, uses: Node[], first: (ref: Variable) => Ref): Ref {
		const known = this.#holders.get(key);
		if (known) return known;
		const ref: Ref = { kind: 'variable', topLevel: false, value: UNKNOWN };
		this.#holders.set(key, ref);
		const later = uses.flatMap((use) => {
			if (isWritten(use, this.context)) return this.#assigned(use);
			const member = memberOn(use);
			if (member && isIndex(member) && isWritten(member, this.context))
				return this.#sited(listOf(this.#assigned(member)), use);
			const items = insertedBy(member && callOf(member));
			return items.length ? this.#sited(listOf(this.#any(items)), use) : [];
		});
		ref.value = later.length ? either([first(ref), ...later]) : first(ref);
		return ref;
	}

	#assigned(target: Node): Ref {
		const user = userOf(target)!;
		return user.type === 'AssignmentExpression' ? this.of(user.right) : UNKNOWN;
	}

	#first(binding: Binding): Ref {
		const id = binding.id!;
		const parent = parentOf(id)!;
		const isDeclared = declaratorOfBinding(binding)?.id === id;
		const statement = isDeclared ? parentOf(parentOf(parent)!)! : parent;
		if (statement.type === 'ForOfStatement') return itemOf(this.of(statement.right));
		if (parent.type === 'EachBlock') return itemOf(this.of(parent.expression));
		const list = isFunction(parent) && parent.params[0] === id && listOfCallback(parent);
		if (list) return itemOf(this.of(list));

		// The parent of a component gives the value of an `export let`.
		const isProp =
			binding.kind !== 'const' &&
			isDeclared &&
			statement.type === 'ExportNamedDeclaration' &&
			binding.scope === this.context.scan.instance;
		if (isDeclared && !isProp) return this.#any([initialValue(binding)]);
		const type = typeOf(id, this.context.scan.file);
		return type ? this.#typed(type, id) : isProp ? UNKNOWN : super.ofBinding(binding);
	}

	#describe(node: Node): Ref | undefined {
		switch (node.type) {
			case 'Literal':
				return node.value === null ? NOTHING : undefined;
			case 'Identifier':
				return node.name === 'undefined' ? NOTHING : undefined;
			case 'ThisExpression': {
				const owner = ownerOfThis(node, this.#source.analysis);
				return owner && instanceOf(() => this.of(owner));
			}
			case 'NewExpression':
				if (isEmptyCollection(node)) return listOf(NOTHING);
				return instanceOf(() => this.of(node.callee));
			case 'ObjectExpression':
				return node.properties.length ? undefined : listOf(NOTHING);
			case 'LogicalExpression':
				return this.#any(node.operator === '&&' ? [node.right] : [node.left, node.right]);
			case 'ArrayExpression':
				return listOf(this.#any(node.elements));
			case 'SpreadElement':
				return itemOf(this.of(node.argument));
			case 'MemberExpression':
				return {
					kind: 'member',
					object: this.of(node.object),
					name: isIndex(node) ? ITEM : keyOf(node)!
				};
			case 'CallExpression':
				return this.#result(node);
		}
	}

	#result(call: Call): Ref | undefined {
		const [first] = call.arguments;
		const called = runeOf(call, this.context.scan) ?? this.context.macros.get(call)?.name;
		if (MAKERS.has(called)) return instanceOf(() => this.of(first!));
		if (called === 'provide' || givesItsArgument(called)) return this.#any([first]);
		if (called === '$derived.by') return first && this.#resultOf(first);
		if (globalName(call.callee, this.context.scan) === 'Object.values') return this.#any([first]);
		const method = methodCall(call);
		if (KEEPS_ITEMS.has(method?.name)) return this.of(method!.object);
		if (GIVES_ITEM.has(method?.name)) return itemOf(this.of(method!.object));
		if (method?.name === 'map' && first) return listOf(this.#resultOf(first));
	}

	#resultOf(callback: Node): Ref {
		return { kind: 'call', start: callback.start, callee: this.of(callback), args: [] };
	}

	/** A type that names a class stands for any instance of it. */
	#typed({ type, types, typeName, elementType }: Type, id: Node): Ref {
		if (type === 'TSNullKeyword' || type === 'TSUndefinedKeyword') return NOTHING;
		if (type === 'TSUnionType') return either(types!.map((each) => this.#typed(each, id)));
		if (elementType) return this.#sited(listOf(this.#typed(elementType, id)), id);
		if (!typeName?.name) return UNKNOWN;
		const instance = instanceOf(() => this.#named(typeName.name!));
		return this.#sited(instance, id);
	}

	/** Scopes leave out what is imported as a type. */
	#named(name: string): Ref {
		const { file, instance } = this.context.scan;
		for (const statement of file.scripts.flatMap(({ program }) => program.body)) {
			if (statement.type !== 'ImportDeclaration') continue;
			const specifier = statement.specifiers.find(({ local }) => local.name === name);
			if (!specifier) continue;
			if (!parentOf(specifier)) setParent(specifier, statement);
			return importRef(specifier);
		}
		return this.ofBinding(instance.lookup(name));
	}

	#any(nodes: (Node | null | undefined)[]): Ref {
		const options = nodes.flatMap((node) => (node ? this.of(node) : []));
		return options.length === 1 ? options[0]! : either(options);
	}

	#sited(ref: Ref, node: Node): Ref {
		if (!sites.has(ref)) sites.set(ref, { source: this.#source, node });
		return ref;
	}
}

const isIndex = (member: NodeOf<'MemberExpression'>): boolean => /^\d*$/.test(keyOf(member) ?? '');

/** Its origin is described on demand, since describing an origin may come across its own `this`. */
const instanceOf = (origin: () => Ref): Ref => ({
	kind: 'instance',
	get of() {
		return origin();
	}
});
