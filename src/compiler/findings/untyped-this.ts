// Where `this` is the instance, and TypeScript cannot type it.
import { usesOfValue } from '../analyse/definitions/instance-uses.js';
import type { Mention, PropsClass } from '../analyse/definitions/model.js';
import type { Scan } from '../analyse/names/scan.js';
import { ancestors, annotationOf, contains, declaredBy, isFunction, memberOn } from '../ast.js';
import {
	callOf,
	declaratorOf,
	nameOf,
	parentOf,
	userOf,
	wrapped,
	type Node,
	type Range
} from '../ast.js';
import { isGetter, keyOf, memberIn } from './members.js';
import { addReturnType, type ReturnTypeEdit } from './return-type.js';
import type { Source } from './source.js';

export interface UntypedThis {
	/** The `this` in a literal, or the default in a class. */
	at: Range;
	/**
	 * A part of a literal, or a default of a class whose type needs that of `props`: by itself
	 * (`classDefault`), or through the member `name` (`classMember`).
	 */
	place: 'field' | 'derived' | 'default' | 'arrow' | 'init' | 'classDefault' | 'classMember';
	name: string | undefined;
	/** A default that is not `$derived` is computed once, so it has another cure. */
	isOnce?: boolean;
	cure?: ReturnTypeEdit;
}

export function findUntypedThis(source: Source): UntypedThis[] {
	const { analysis } = source;
	const inLiterals = analysis.definitions
		.flatMap(({ mentions }) => mentions)
		.flatMap((mention) => {
			const place = mention.kind === 'this' && !isCast(mention.node) && placeOf(mention);
			return place ? { at: mention.node, place, name: mention.region.member?.name } : [];
		});
	return [...inLiterals, ...analysis.classes.flatMap((each) => circularDefaults(each, source))];
}

/** Undefined where TypeScript does type it: in a function with a `this` of its own. */
function placeOf({ region: { kind, fn } }: Mention): UntypedThis['place'] | undefined {
	if (!fn) return kind === 'default' || kind === 'derived' ? kind : 'field';
	if (fn.type === 'ArrowFunctionExpression') return kind === 'init' ? 'init' : 'arrow';
}

function isCast(node: Node): boolean {
	const parent = node !== wrapped(node) && parentOf(node);
	if (!parent) return false;
	return parent.type === 'TSAsExpression' || parent.type === 'TSTypeAssertion' || isCast(parent);
}

function circularDefaults({ node, declared }: PropsClass, source: Source): UntypedThis[] {
	if (!declared || annotationOf(declared.field)) return [];
	const { analysis } = source;
	const { scan, owners } = analysis;
	const reads = scan.keywords
		.filter((self) => self.type === 'ThisExpression' && owners.classAt(self) === node)
		.flatMap((self) => (isCast(self) ? [] : usesOfValue(self, scan).flatMap(membersTaken)));

	/** The member of the instance through which the type of this value depends on that of `props`. */
	function circleFrom(value: Node, seen: Set<Node>): string | undefined {
		const needed = reads.filter(({ at }) => givesType(at, value, scan));
		if (needed.some(({ name }) => name === 'props')) return 'props';
		return needed.find(({ at, name = '' }) => {
			const member = memberIn(node, name, analysis);
			if (!member?.value || annotationOf(member) || seen.has(member)) return false;
			// The return type of a method matters only if it is called.
			const isMethod = isFunction(member.value) && !isGetter(member);
			return (!isMethod || callOf(at)) && circleFrom(member.value, seen.add(member));
		})?.name;
	}

	return declared.schema.entries.flatMap((entry): UntypedThis | [] => {
		const name = entry.value && circleFrom(entry.value, new Set());
		if (!name) return [];
		const place = name === 'props' ? 'classDefault' : 'classMember';
		const cure = addReturnType(entry, declared.schema, source);
		return { at: entry.value!, place, name, isOnce: entry.kind !== 'derived', cure };
	});
}

/** By a member expression, or by a pattern. */
function membersTaken(instance: Node): { at: Node; name: string | undefined }[] {
	const member = memberOn(instance);
	if (member) return [{ at: member, name: keyOf(member) }];
	const pattern = declaratorOf(instance)?.id;
	const properties = pattern?.type === 'ObjectPattern' ? pattern.properties : [];
	return properties.flatMap((each) =>
		each.type === 'Property' ? { at: instance, name: nameOf(each) } : []
	);
}

/** Whether TypeScript needs the type of an expression to infer that of a value around it. */
function givesType(node: Node, value: Node, scan: Scan, seen = new Set<Node>()): boolean {
	if (!contains(value, node) || seen.has(node)) return false;
	seen.add(node);
	const needs = (other: Node) => givesType(other, value, scan, seen);
	if (isFunction(node) && !isInferredAtOnce(node)) return false;
	if (node === value) return true;

	const parent = parentOf(node)!;
	if (parent.type === 'ReturnStatement') return needs(ancestors(parent).find(isFunction)!);
	if (parent.type !== 'VariableDeclarator')
		return !parent.type.endsWith('Statement') && needs(parent);
	const uses = declaredBy(parent.id).flatMap((id) => scan.declared.get(id)?.references ?? []);
	return !annotationOf(parent.id) && uses.some(needs);
}

/** A function with no return type, which is a member or is part of a call. Any other can wait. */
function isInferredAtOnce(fn: Node): boolean {
	if ('returnType' in fn && fn.returnType) return false;
	const { type } = userOf(fn)!;
	return type === 'MethodDefinition' || type === 'PropertyDefinition' || type === 'CallExpression';
}
