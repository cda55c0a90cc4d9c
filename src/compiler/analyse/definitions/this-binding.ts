// Which definition a node belongs to, and whether `this` there is its instance.
import { ancestors, callOf, contains, isFunction, memberOn, parentOf, unwrap } from '../../ast.js';
import type { Call, Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { macrosNamed, type Context } from '../names/macros.js';
import { runeOf } from '../names/runes.js';
import type { Member, Mention, Outline, Place, Region, Schema } from './model.js';
import { defaultsOf } from './schema.js';

export class Regions {
	readonly byNode = new Map<Node, Region>();

	constructor(outlines: Outline[]) {
		for (const outline of outlines) {
			const add = (node: Node, kind: Region['kind'], member?: Member) => {
				const inner = unwrap(node);
				const fn = kind !== 'default' && isFunction(inner) ? inner : undefined;
				this.byNode.set(node, { outline, node, fn, kind, member });
			};
			for (const member of outline.members) {
				if (member.kind !== 'schema') add(member.property.value, member.kind, member);
			}
			for (const value of defaultsOf(outline.schema ? [outline.schema] : [])) add(value, 'default');
			if (outline.init) add(outline.init, 'init');
		}
	}

	placeOf(start: Node): Place | undefined {
		let rebound = false;
		let deferred = false;
		// A function that rebinds `this` may turn out to be the region itself.
		let last: Node | undefined;
		for (let node: Node | undefined = start; node; node = parentOf(node)) {
			if (node !== start && isFunction(node)) deferred = true;
			if (node !== start && hasOwnThis(node, start)) {
				rebound ||= last !== undefined;
				last = node;
			}
			const region = this.byNode.get(node);
			if (region) return { region, deferred, rebound: rebound || (!!last && last !== region.fn) };
		}
	}
}

export function findMentions(regions: Regions, context: Context): Mention[] {
	const mentions: Mention[] = [];
	function add(kind: Mention['kind'], node: Node): void {
		const place = regions.placeOf(node);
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

/** The default in a schema that stands alone, if `this` at that node would be the default's. */
export function defaultAround(node: Node, defaults: Set<Node>): Node | undefined {
	const boundary = [node, ...ancestors(node)].find(
		(each) => defaults.has(each) || (each !== node && hasOwnThis(each, node))
	);
	return boundary && defaults.has(boundary) && !hasOwnThis(boundary, node) ? boundary : undefined;
}

export function hasOwnThis(node: Node, inner: Node): boolean {
	if (node.type === 'PropertyDefinition') return inner.start >= node.key.end;
	return (
		node.type === 'StaticBlock' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')
	);
}

/** Rejects what means something else, or nothing, once a definition is a class. */
export function checkKeywords(regions: Regions, schemas: Schema[], { scan }: Context): void {
	const defaults = new Set(defaultsOf(schemas));
	const check = (start: Node, word: string, isBoundary: (node: Node) => boolean) => {
		for (let node: Node | undefined = start; node && !isBoundary(node); node = parentOf(node)) {
			if (regions.byNode.has(node) || defaults.has(node)) {
				fail(scan.file, start, errors.invalid_initialiser(word));
			}
		}
	};

	for (const node of scan.keywords) {
		if (node.type === 'AwaitExpression') check(node, 'await', isFunction);
		else if (node.type === 'YieldExpression') check(node, 'yield', isFunction);
		else if (node.type === 'Super' && regions.placeOf(node)?.rebound === false) {
			fail(scan.file, node, errors.native_super());
		}
	}
	for (const [id, binding] of scan.references) {
		if (!binding && id.name === 'arguments') check(id, id.name, (node) => hasOwnThis(node, id));
	}
}
