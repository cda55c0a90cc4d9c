// What a live prop follows, and what an expression changes.
import { runeOf } from '../analyse/names/runes.js';
import { initialValue, type Binding } from '../analyse/names/scope.js';
import { ancestors, callOf, contains, isAssigned, isDeleted, isFunction } from '../ast.js';
import { membersOn, unwrap, userOf, type Call, type Node } from '../ast.js';
import type { Source } from './source.js';
import { listChangedBy, methodCall } from './collections.js';
import { firstValuesOf, keyOf, memberIn, ownerOfThis } from './members.js';
import { changesState } from './state.js';
import type { Values } from './values.js';

/** A variable or `this`, and members of it. */
export interface Path {
	/** The variable's name, or `this`. */
	name: string;
	/** A store and a global have none. */
	binding: Binding | undefined;
	/** For `this`, its origin or class. */
	owner: Node | undefined;
	keys: string[];
	node: Node;
}

export interface Read extends Path {
	/** It reads the members of that value too, as a spread does. */
	whole: boolean;
	/** It is read in a derived, which sees only changes to state. */
	cached: boolean;
}

export interface Change extends Path {
	/** What is assigned, or the collection whose method is called. */
	node: Node;
	/** The assignment or the call. */
	by: Node;
	/** It changes the items of the collection there, and not which collection that is. */
	items: boolean;
}

const CHANGES = new Set(['AssignmentExpression', 'UpdateExpression', 'UnaryExpression']);
const ANY_ITEM = /^(?:length|size|\d+|\[.*)$/s;

export class Paths {
	/** Every variable and `this` in the file, with all the members that are taken from it. */
	readonly #all: Path[];
	readonly changes: Change[];

	constructor(
		readonly source: Source,
		readonly values: Values
	) {
		const { scan } = this.source.analysis;
		const selves = scan.keywords.filter(({ type }) => type === 'ThisExpression');
		this.#all = [...scan.references.keys(), ...selves].flatMap(
			(node) => this.#pathFrom(node) ?? []
		);
		this.changes = this.#all.flatMap((path) => this.#changeOf(path) ?? []);
	}

	/** What evaluating an expression reads, through deriveds too. */
	readBy(expression: Node, how: Pick<Read, 'whole' | 'cached'>, seen = new Set<Node>()): Read[] {
		if (seen.has(expression)) return [];
		seen.add(expression);
		const { macros } = this.source.analysis;
		const isApart = (node: Node) => isFunction(node) || macros.get(node)?.name === 'create';
		const evaluated = this.#all.filter(
			({ node }) =>
				contains(expression, node) &&
				!ancestors(node).some((each) => contains(expression, each) && isApart(each))
		);
		return evaluated.flatMap((path) => {
			const isMethod = path.keys.length > 0 && !!callOf(path.node);
			const read: Read = {
				...path,
				keys: isMethod ? path.keys.slice(0, -1) : path.keys,
				whole: this.#isReadWhole(path.node) || (how.whole && path.node === unwrap(expression)),
				cached: how.cached
			};
			const formula = this.#formulaOf(read);
			return [read, ...(formula ? this.readBy(formula, { whole: false, cached: true }, seen) : [])];
		});
	}

	/** Whether the change gives that read another value. */
	affects(change: Change, read: Read): boolean {
		const { name, binding, owner, keys, items } = change;
		if (name !== read.name || binding !== read.binding || owner !== read.owner) return false;
		const shared = read.keys.slice(0, keys.length);
		if (shared.some((key, index) => key !== keys[index])) return false;
		if (read.cached && !changesState(change, this.source, this.values)) return false;
		const deeper = read.keys[keys.length];
		if (!items) return keys.length <= read.keys.length + Number(read.whole);
		if (deeper !== undefined) return ANY_ITEM.test(deeper);
		return keys.length === read.keys.length && (read.whole || !!callOf(read.node));
	}

	/** The calls of a function, by its variable or as a member of `this`. */
	callsOf(fn: Node): Call[] {
		return this.#all.flatMap((path) => {
			const call = callOf(path.node);
			const declared = call && this.#declarationOf(path);
			return declared?.value === fn && !declared.deeper ? call! : [];
		});
	}

	#isReadWhole(node: Node): boolean {
		const user = userOf(node)!;
		const isSnapshot = runeOf(user, this.source.analysis.scan) === '$state.snapshot';
		return isSnapshot || user.type === 'SpreadElement' || methodCall(user)?.name === 'stringify';
	}

	#pathFrom(start: Node): Path | undefined {
		const { analysis } = this.source;
		const name = start.type === 'Identifier' ? start.name : 'this';
		const owner = name === 'this' ? ownerOfThis(start, analysis) : undefined;
		if (name === 'this' && !owner) return;
		const members = membersOn(start);
		const keys = members.map(
			(member) => keyOf(member) ?? `[${this.source.textOf(member.property)}]`
		);
		return {
			name,
			binding: analysis.scan.bindingOf(start),
			owner,
			keys,
			node: members.at(-1) ?? start
		};
	}

	#changeOf(path: Path): Change | undefined {
		// `this.clear()` is the author's own method.
		const call = path.keys.length > (path.owner ? 1 : 0) && callOf(path.node);
		if (call && listChangedBy(call))
			return {
				...path,
				keys: path.keys.slice(0, -1),
				node: listChangedBy(call)!,
				by: call,
				items: true
			};
		if (!isAssigned(path.node) && !isDeleted(path.node)) return;
		// A `bind:` has none of these, and changes it at some other time.
		const by = ancestors(path.node).find(({ type }) => CHANGES.has(type));
		return by && { ...path, by, items: false };
	}

	/** The first value of the variable or the field that a path starts with, and whether it goes on. */
	#declarationOf({ binding, owner, keys }: Path): { value: Node; deeper: boolean } | undefined {
		if (!owner) {
			const value = binding?.kind === 'function' ? binding.declaration : initialValue(binding);
			return value && { value: unwrap(value), deeper: keys.length > 0 };
		}
		const member = keys[0] && memberIn(owner, keys[0], this.source.analysis);
		const value = member && firstValuesOf(member, this.source.analysis)[0];
		return value ? { value: unwrap(value), deeper: keys.length > 1 } : undefined;
	}

	#formulaOf(path: Path): Node | undefined {
		const value = this.#declarationOf(path)?.value;
		const isDerived = value && runeOf(value, this.source.analysis.scan) === '$derived';
		return isDerived ? (value as Call).arguments[0] : undefined;
	}
}
