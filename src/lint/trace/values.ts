// Follows an expression back to those that can give its value: through variables, fields, calls,
// collections and imports. What it cannot see through, it gives back as it is.
import { isWritten } from '../../compiler/analyse/names/macros.js';
import { givesItsArgument, runeOf } from '../../compiler/analyse/names/runes.js';
import type { Binding } from '../../compiler/analyse/names/scope.js';
import { importRef } from '../../compiler/analyse/references/model.js';
import { isClass, isFunction, nameOf, parentOf, unwrap, userOf } from '../../compiler/ast.js';
import type { Call, Node } from '../../compiler/ast.js';
import type { Project } from '../project/index.js';
import type { Source } from '../project/source.js';
import { itemTypeOf, meaningsOf, memberTypeOf, typeOf, type ImportRef } from './annotations.js';
import { contentsOf, insertedBy, listOfCallback, listOfItem } from './collections.js';
import { argumentsFor, exportedAs, isLegacyProp } from './declarations.js';
import {
	factoryOf,
	getterOf,
	keyOf,
	memberIn,
	ownerOf,
	parentsOf,
	type Member
} from './origins.js';

export interface Place {
	source: Source;
	node: Node;
}

export interface Value extends Place {
	/** It is not the node's value, but this member of it. Members of members are joined by dots. */
	member?: string;
	/** Every use of the variables and fields that have held it on the way. */
	holders?: Place[];
}

/** Where an origin, a class or an object declares a member. Its schema has no `member`. */
export interface Declaration {
	source: Source;
	member: Member | undefined;
}

const MAX_STEPS = 500;

/** One tracer answers one question. */
export class Tracer {
	#steps = 0;
	#following = { values: new Set<Node>(), items: new Set<Node>() };

	constructor(readonly project: Project) {}

	valuesOf({ source, node }: Place): Value[] {
		const place = { source, node: unwrap(node) };
		return this.#follow('values', place, () => this.#values(place));
	}

	/** The declaration of a member, if there is just one that it can be. */
	declarationOf(object: Place, name: string): Declaration | undefined {
		const [first, ...others] = this.valuesOf(object).flatMap((each) =>
			this.#declarations(each, name)
		);
		return others.every((each) => each && each.member === first?.member) ? first : undefined;
	}

	/** The `$origin` calls and the classes that a factory can stand for. */
	originsOf(factory: Place): Value[] {
		return this.valuesOf(factory).flatMap((value) => this.#returned(value) ?? value);
	}

	/** A loop adds no value that is not found anyway. */
	#follow(what: 'values' | 'items', place: Place, find: () => Value[]): Value[] {
		const following = this.#following[what];
		if (++this.#steps > MAX_STEPS) return [unknown(place)];
		if (following.has(place.node)) return [];
		following.add(place.node);
		const values = find();
		following.delete(place.node);
		return values;
	}

	#all(source: Source, nodes: (Node | null | undefined)[]): Value[] {
		return nodes.flatMap((node) => (node ? this.valuesOf({ source, node }) : []));
	}

	#values(place: Place): Value[] {
		const { source, node } = place;
		switch (node.type) {
			case 'Literal':
				return node.value === null ? [] : [place];
			case 'Identifier': {
				const binding = source.analysis.scan.bindingOf(node);
				if (binding?.id) return this.#variable(source, binding);
				if (node.name === 'undefined') return [];
				return this.#annotated(source, node) ?? [place];
			}
			case 'ConditionalExpression':
				return this.#all(source, [node.consequent, node.alternate]);
			case 'LogicalExpression':
				return this.#all(source, node.operator === '&&' ? [node.right] : [node.left, node.right]);
			case 'MemberExpression': {
				const name = keyOf(node);
				const object = { source, node: node.object };
				if (name === undefined || /^\d+$/.test(name)) return this.#items(object);
				return this.valuesOf(object).flatMap((value) => this.#member(value, name, source));
			}
			case 'CallExpression':
				return this.#result(source, node);
			default:
				return [place];
		}
	}

	#result(source: Source, call: Call): Value[] {
		const { scan, macros } = source.analysis;
		const name = runeOf(call, scan) ?? macros.get(call)?.name;
		if (name === 'provide' || givesItsArgument(name)) return this.#all(source, [call.arguments[0]]);
		const list = listOfItem(call);
		const items = list && this.#items({ source, node: list });
		if (items && !items.some(isUnknown)) return items;
		const callee = name === '$derived.by' ? call.arguments[0] : name ? undefined : call.callee;
		return (callee && this.#resultsOf({ source, node: callee })) ?? [{ source, node: call }];
	}

	#resultsOf(callee: Place): Value[] | undefined {
		const results = this.valuesOf(callee).map((value) => this.#returned(value));
		return results.every((each) => !!each) ? results.flat() : undefined;
	}

	#returned({ source, node, member }: Value): Value[] | undefined {
		if (member || !isFunction(node) || node.async || node.generator) return;
		return this.#all(source, source.analysis.scan.returns.get(node) ?? []);
	}

	#variable(source: Source, { id, references }: Binding): Value[] {
		const uses = references.map((node) => ({ source, node }));
		return this.#held(this.#declared(source, id!), uses);
	}

	/** The first values of a variable or a field, and those that it is assigned. */
	#held(first: Value[], uses: Place[]): Value[] {
		const assigned = uses.flatMap(({ source, node }) => {
			if (!isWritten(node, source.analysis)) return [];
			const user = userOf(node)!;
			const isPlain = user.type === 'AssignmentExpression';
			return isPlain ? this.valuesOf({ source, node: user.right }) : unknown({ source, node });
		});
		return [...first, ...assigned].map((value) => ({
			...value,
			holders: [...(value.holders ?? []), ...uses]
		}));
	}

	/** What a name, or a pattern around it, is given where it is declared. */
	#declared(source: Source, pattern: Node): Value[] {
		const parent = parentOf(pattern)!;
		const itemsOf = (node: Node) => this.#items({ source, node });
		switch (parent.type) {
			case 'VariableDeclarator': {
				const statement = parentOf(parentOf(parent)!)!;
				if (statement.type === 'ForOfStatement') return itemsOf(statement.right);
				if (isLegacyProp(parent, source.analysis)) break;
				const isProps = parent.init && runeOf(parent.init, source.analysis.scan) === '$props';
				if (isProps) break;
				return this.#all(source, [parent.init]);
			}
			case 'Property': {
				const name = nameOf(parent);
				if (name === undefined) break;
				const objects = this.#declared(source, parentOf(parent)!);
				return objects.flatMap((object) => this.#member(object, name, source));
			}
			case 'EachBlock':
				return itemsOf(parent.expression);
			case 'ImportSpecifier':
			case 'ImportDefaultSpecifier':
				return this.#imported(source, importRef(parent)) ?? [unknown({ source, node: pattern })];
			default: {
				if ('id' in parent && parent.id === pattern) return [{ source, node: parent }];
				const list = isFunction(parent) && parent.params[0] === pattern && listOfCallback(parent);
				if (list) return itemsOf(list);
				const passed = argumentsFor(pattern, source.analysis);
				const values = passed && this.#all(source, passed);
				if (values?.length && !values.some(isUnknown)) return values;
			}
		}
		return this.#annotated(source, pattern) ?? [unknown({ source, node: pattern })];
	}

	#annotated(source: Source, pattern: Node): Value[] | undefined {
		const type = typeOf(pattern);
		return type && this.#typed(source, type);
	}

	/** The body of a class stands for any instance of it. */
	#typed(source: Source, type: Node): Value[] {
		return meaningsOf(type, source.analysis).flatMap((meaning) => {
			const isImport = !('type' in meaning);
			const values = isImport ? this.#imported(source, meaning) : [{ source, node: meaning }];
			return (values ?? [unknown({ source, node: type })]).map((value) => {
				if (isClass(value.node)) return { source: value.source, node: value.node.body };
				return isImport ? unknown(value) : value;
			});
		});
	}

	#imported(importer: Source, ref: ImportRef): Value[] | undefined {
		const { name } = ref;
		if (name === undefined || ++this.#steps > MAX_STEPS) return;
		const source = this.project.exporter({ ...ref, name, importer: importer.file });
		if (!source) return;
		const onward = source.analysis.exports.named.get(name)!;
		if (onward.kind === 'import') return this.#imported(source, onward);
		const local = exportedAs(name, source.analysis);
		if (!local) return;
		return 'type' in local ? this.valuesOf({ source, node: local }) : this.#variable(source, local);
	}

	#member(object: Value, name: string, asking: Source): Value[] {
		const type = !object.member && memberTypeOf(object.node, name);
		if (type) return this.#typed(object.source, type);
		const found = this.#declarations(object, name);
		if (found.every((each) => !!each?.member)) {
			return found.flatMap((each) => this.#field(each!.source, each!.member!, asking));
		}
		const member = object.member ? `${object.member}.${name}` : name;
		return [{ source: object.source, node: object.node, member }];
	}

	#declarations(object: Value, name: string): (Declaration | undefined)[] {
		const owners = object.member ? [] : this.#ownersOf(object);
		return owners.length ? owners.map((owner) => this.#declaration(owner, name)) : [undefined];
	}

	/** What declares the members of a value: its origin, or the value itself. */
	#ownersOf(value: Value): Value[] {
		const { source, node } = value;
		const factory = factoryOf(node, source.analysis);
		if (factory) return this.originsOf({ source, node: factory });
		if (node.type === 'ObjectExpression') return [value];
		const owner = ownerOf(node, source.analysis);
		return owner ? [{ source, node: owner }] : [];
	}

	#declaration({ source, node, member }: Value, name: string): Declaration | undefined {
		if (member || ++this.#steps > MAX_STEPS) return;
		const own = memberIn(node, name, source.analysis);
		if (own) return { source, member: own === 'props' ? undefined : own };
		const parents = parentsOf(node, source.analysis);
		const [parent, ...others] = parents.flatMap((each) => this.originsOf({ source, node: each }));
		return parent && !others.length ? this.#declaration(parent, name) : undefined;
	}

	#field(source: Source, own: Member, asking: Source): Value[] {
		const getter = getterOf(own);
		const first = getter
			? this.#returned({ source, node: getter })!
			: this.#all(source, [own.value]);
		// Any member of that name may be this one.
		const uses = [...new Set([source, asking, this.project.linted])].flatMap((each) =>
			each
				.nodes('MemberExpression')
				.flatMap((use) => (keyOf(use) === keyOf(own) ? { source: each, node: use } : []))
		);
		return this.#held(first, uses);
	}

	#items(list: Place): Value[] {
		return this.#follow('items', list, () =>
			this.valuesOf(list).flatMap((value) => {
				const { source, node, member, holders = [] } = value;
				const type = !member && itemTypeOf(node);
				if (type) return this.#typed(source, type);
				const contents = !member && contentsOf(node);
				if (!contents) return unknown(value);
				const { items = [], lists = [], mapper } = contents;
				const mapped = mapper && (this.#resultsOf({ source, node: mapper }) ?? unknown(value));
				return [
					this.#all(source, items),
					lists.flatMap((each) => this.#items({ source, node: each })),
					mapped ?? [],
					holders.flatMap((use) => this.#all(use.source, insertedBy(use.node)))
				].flat();
			})
		);
	}
}

const UNKNOWN = '?';
const unknown = ({ source, node }: Place): Value => ({ source, node, member: UNKNOWN });
const isUnknown = ({ member }: Value): boolean => member === UNKNOWN;
