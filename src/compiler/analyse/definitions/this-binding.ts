// Whose `this` it is at a node: the instance of a definition, that of a class, or something else.
import { ancestors, callOf, contains, isClass, isFunction, memberOn } from '../../ast.js';
import { parentOf, unwrap, wrapped, type Call, type ClassNode, type Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { macrosNamed, type Context } from '../names/macros.js';
import { runeOf } from '../names/runes.js';
import type { Member, Mention, Outline, Place, Region, Schema } from './model.js';
import { defaultsOf } from './schema.js';

export class ThisOwners {
	/** The pieces of definitions in which `this` is the instance. */
	readonly regions = new Map<Node, Region>();

	constructor(outlines: Outline[]) {
		for (const outline of outlines) {
			const add = (node: Node, kind: Region['kind'], member?: Member) => {
				const inner = unwrap(node);
				const fn = kind !== 'default' && isFunction(inner) ? inner : undefined;
				this.regions.set(node, { outline, node, fn, kind, member });
			};
			for (const member of outline.members) {
				if (member.kind !== 'schema') add(member.property.value, member.kind, member);
			}
			for (const value of defaultsOf(outline.schema ? [outline.schema] : [])) add(value, 'default');
			if (outline.init) add(outline.init, 'init');
		}
	}

	/** The region, function, field or static block that gives `this` its meaning at a node. */
	ownerOf(start: Node): Node | undefined {
		for (let node: Node | undefined = start; node; node = parentOf(node)) {
			if (node !== start && hasOwnThis(node, start)) {
				const region = this.regions.get(wrapped(node));
				return region?.fn === node ? region.node : node;
			}
			if (this.regions.has(node)) return node;
		}
	}

	/** Where a node stands in the nearest definition around it. */
	placeOf(start: Node): Place | undefined {
		const path = [start, ...ancestors(start)];
		const index = path.findIndex((node) => this.regions.has(node));
		if (index < 0) return;
		const region = this.regions.get(path[index]!)!;
		const owner = this.ownerOf(start)!;
		// A default that is a function keeps its own `this`.
		const isDefaultsOwn = !region.fn && owner !== start && hasOwnThis(owner, start);
		const deferred = path.slice(1, index + 1).some(isFunction);
		return { region, deferred, rebound: owner !== region.node || isDefaultsOwn };
	}

	/** The class whose instance `this` is at a node. */
	classAt(node: Node): ClassNode | undefined {
		const owner = this.ownerOf(node);
		if (!owner || this.regions.has(owner)) return;
		const member = parentOf(owner)!.type === 'MethodDefinition' ? parentOf(owner)! : owner;
		const isMember = member.type === 'MethodDefinition' || member.type === 'PropertyDefinition';
		return isMember && !member.static ? ancestors(member).find(isClass) : undefined;
	}

	/** The one of these defaults that a node is in, if `this` there is what it is in the default. */
	defaultAt(node: Node, defaults: Set<Node>): Node | undefined {
		const value = [node, ...ancestors(node)].find((each) => defaults.has(each));
		const owner = value && this.ownerOf(node);
		const isHidden = owner && (owner === value ? hasOwnThis(owner, node) : contains(value, owner));
		return isHidden ? undefined : value;
	}
}

export function findMentions(owners: ThisOwners, context: Context): Mention[] {
	const mentions: Mention[] = [];
	function add(kind: Mention['kind'], node: Node): void {
		const place = owners.placeOf(node);
		if (!place || !canReachInstance(kind, node, place)) return;
		const { region, rebound, deferred } = place;
		mentions.push({ kind, node, region, rebound, deferred });
	}
	for (const node of context.scan.keywords) if (node.type === 'ThisExpression') add('this', node);
	for (const { call } of macrosNamed(context, 'create')) add('create', call);
	for (const call of findIdCalls(context)) add('id', call);
	return mentions;
}

/** Where `this` is another's, the macros use an alias, which a parameter's default comes before. */
function canReachInstance(kind: Mention['kind'], node: Node, { region, rebound }: Place): boolean {
	if (!rebound) return true;
	return kind !== 'this' && (!region.fn || contains(region.fn.body, node));
}

export function findIdCalls({ scan }: Context): Call[] {
	const calls: Call[] = [];
	for (const id of scan.references.keys()) {
		const member = id.name === '$props' && memberOn(id);
		const call = member && callOf(member);
		if (call && runeOf(call, scan) === '$props.id') calls.push(call);
	}
	return calls;
}

function hasOwnThis(node: Node, inner: Node): boolean {
	if (node.type === 'PropertyDefinition') return inner.start >= node.key.end;
	return (
		node.type === 'StaticBlock' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')
	);
}

/** Rejects what means something else, or nothing, once a definition is a class. */
export function checkKeywords(owners: ThisOwners, schemas: Schema[], { scan }: Context): void {
	const defaults = new Set(defaultsOf(schemas));
	const check = (start: Node, word: string, isBoundary: (node: Node) => boolean) => {
		for (let node: Node | undefined = start; node && !isBoundary(node); node = parentOf(node)) {
			if (owners.regions.has(node) || defaults.has(node)) {
				fail(scan.file, start, errors.invalid_initialiser(word));
			}
		}
	};

	for (const node of scan.keywords) {
		if (node.type === 'AwaitExpression') check(node, 'await', isFunction);
		else if (node.type === 'YieldExpression') check(node, 'yield', isFunction);
		else if (node.type === 'Super' && owners.placeOf(node)?.rebound === false) {
			fail(scan.file, node, errors.native_super());
		}
	}
	for (const [id, binding] of scan.references) {
		if (!binding && id.name === 'arguments') check(id, id.name, (node) => hasOwnThis(node, id));
	}
}
