// Finds the code in a file that may give an object's member another value.
import {
	callOf,
	contains,
	isAssigned,
	isDeleted,
	isFunction,
	literalText,
	memberOn
} from '../../ast.js';
import { nameOf, parentOf, unwrap, userOf, wrapped } from '../../ast.js';
import type { Call, Node } from '../../ast.js';
import type { ThisOwners } from '../definitions/this-binding.js';
import { globalName } from '../names/built-ins.js';
import type { Scan } from '../names/scan.js';
import type { Binding } from '../names/scope.js';
import type { Change, Path, Ref } from './model.js';

/** Each changes its first argument: by the keys of the objects that follow, or by the key that does. */
const WRITE_OBJECTS = new Set<unknown>(['Object.assign', 'Object.defineProperties']);
const WRITE_KEY = new Set<unknown>([
	'Object.defineProperty',
	'Reflect.defineProperty',
	'Reflect.deleteProperty',
	'Reflect.set'
]);

export class Changes {
	#known = new Map<Binding, Change[]>();

	constructor(
		readonly scan: Scan,
		readonly owners: ThisOwners,
		readonly describe: (node: Node) => Ref
	) {}

	/** What is done to the variable's value, under its own name or another. */
	ofBinding(binding: Binding | undefined): Change[] {
		if (!binding) return [];
		if (!this.#known.has(binding)) {
			// An alias may lead back to it.
			this.#known.set(binding, []);
			this.#known.set(binding, unique(binding.references.flatMap((id) => this.#at(id))));
		}
		return this.#known.get(binding)!;
	}

	/** What a class or an object does to itself, as `this` in these members. */
	ofThis(members: Node[]): Change[] {
		return members.flatMap((member) =>
			this.scan.keywords
				.filter((node) => node.type === 'ThisExpression' && contains(member, node))
				.filter((node) => {
					const boundary = this.owners.ownerOf(node);
					return boundary && (boundary === member || parentOf(boundary) === member);
				})
				.flatMap((node) => this.#at(node))
		);
	}

	/** What is done to the value of one expression. */
	#at(node: Node): Change[] {
		const member = memberOn(node);
		if (member) {
			const isWritten = isAssigned(member) || isDeleted(member);
			return under(nameOf(member), isWritten ? [{ path: [] }] : this.#at(member));
		}
		const user = userOf(node);
		switch (user?.type) {
			case 'VariableDeclarator':
				return this.#through(user.id);
			case 'AssignmentExpression':
				return user.right === wrapped(node) ? this.#through(user.left) : [];
			case 'ConditionalExpression':
			case 'LogicalExpression':
				return 'test' in user && user.test === wrapped(node) ? [] : this.#at(user);
			case 'Property':
				return user.value === wrapped(node) ? within(nameOf(user), this.#at(parentOf(user)!)) : [];
			case 'ArrayExpression':
				return this.#toEachOf(user);
			case 'CallExpression':
				return this.#handedTo(user, (user.arguments as Node[]).indexOf(wrapped(node)));
			default:
				return [];
		}
	}

	/** What a loop or a callback does to the items of a list that is written in place. */
	#toEachOf(list: Node): Change[] {
		const user = userOf(list);
		if (user?.type === 'ForOfStatement') {
			const { left } = user;
			return this.#through(left.type === 'VariableDeclaration' ? left.declarations[0]!.id : left);
		}
		const method = memberOn(list);
		const callback = method && callOf(method)?.arguments[0];
		const item = callback && isFunction(callback) && callback.params[0];
		return item ? this.#through(item) : [];
	}

	/** What is done to a value through the names that a pattern gives to it, or to its parts. */
	#through(pattern: Node): Change[] {
		const node = unwrap(pattern);
		if (node.type === 'AssignmentPattern') return this.#through(node.left);
		if (node.type !== 'ObjectPattern') {
			return this.ofBinding(this.scan.declared.get(node) ?? this.scan.bindingOf(node));
		}
		return node.properties.flatMap((each) =>
			each.type === 'Property' ? under(nameOf(each), this.#through(each.value)) : []
		);
	}

	/** What a function does to each of its arguments. */
	ofParameters = (parameters: Node[]): Change[][] => parameters.map((each) => this.#through(each));

	#handedTo(call: Call, index: number): Change[] {
		if (index < 0) return [];
		const global = globalName(call.callee, this.scan);
		if (!global) {
			const to = this.describe(call);
			return to.kind === 'call' ? [{ path: [], handed: { to, index, wraps: [] } }] : [];
		}
		if (index > 0) return [];
		const [, ...rest] = call.arguments;
		if (WRITE_KEY.has(global)) return [{ path: [rest[0] && literalText(rest[0])] }];
		if (!WRITE_OBJECTS.has(global)) return [];
		const written = rest.flatMap(keysOf).map((key) => ({ path: [key], by: call.start }));
		return [...written, ...this.#at(call)];
	}
}

function keysOf(expression: Node): Path {
	const node = unwrap(expression);
	if (node.type !== 'ObjectExpression') return [undefined];
	return node.properties.map((each) => (each.type === 'Property' ? nameOf(each) : undefined));
}

/** The changes to a member's value, as changes to the object. */
const under = (name: string | undefined, changes: Change[]): Change[] =>
	changes.map((change) => ({ ...change, path: [name, ...change.path] }));

/** The reverse. */
export const within = (name: string | undefined, changes: Change[]): Change[] =>
	changes.flatMap((change) => {
		const { path, handed } = change;
		if (path.length || !handed) return inMember(name, change) ?? [];
		return { path, handed: { ...handed, wraps: [...handed.wraps, name] } };
	});

export const mayName = (key: string | undefined, name: string | undefined): boolean =>
	key === undefined || name === undefined || key === name;

/** A change to an object as one to the value of this member, if it is that. */
export function inMember(name: string | undefined, change: Change): Change | undefined {
	const [key, ...path] = change.path;
	const isInside = change.path.length > (change.handed ? 0 : 1) && mayName(key, name);
	return isInside ? { ...change, path } : undefined;
}

/** Without this, aliases of aliases would double the list at each step. */
const unique = (changes: Change[]): Change[] => [
	...new Map(changes.map((change) => [keyOf(change), change])).values()
];

const keyOf = ({ path, by, handed }: Change): string =>
	JSON.stringify([path, by, handed?.index, handed?.to.start, handed?.wraps]);
