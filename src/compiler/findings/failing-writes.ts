// The writes to props that throw, in a class, or that have no effect, in a literal.
import { isObjectAssign } from '../analyse/names/globals.js';
import { isWritten } from '../analyse/names/macros.js';
import { writesTo } from '../analyse/plan/instance-variable.js';
import { isChain, nameOf, unwrap, type Call, type Node, type Range } from '../ast.js';
import { ANY_PROP } from '../format.js';
import type { Shape } from '../index.js';
import type { Source } from './source.js';
import type { Value, Values } from './values.js';

interface Failure {
	/**
	 * In a class, nothing makes the prop writable, so the write `throws`. It is `throwsInSubclass` if a
	 * `props` field is all that is missing, and `mayThrow` if what made the instance is out of sight.
	 *
	 * In a literal, the write has no effect. The prop is `notBindable` under `$origin.component`. Under
	 * `$origin.create` its `target` is `notBound`, or there is `noVariable` to bind. A call of the
	 * factory passes `noSetter`.
	 */
	reason:
		| 'throws'
		| 'throwsInSubclass'
		| 'mayThrow'
		| 'notBindable'
		| 'notBound'
		| 'noVariable'
		| 'noSetter';
	target?: string;
}

export interface FailingWrite extends Failure {
	at: Range;
	name: string;
}

interface Write {
	at: Node;
	object: Node;
	name: string | undefined;
}

export function findFailingWrites(source: Source, values: Values): FailingWrite[] {
	return writesIn(source).flatMap(({ at, object, name }) => {
		if (name === undefined) return [];
		const failures = values.of(object).map((value) => value && failureOf(value, name, values));
		if (!failures.every((each) => !!each)) return [];
		// It is certain to throw only if it does for every value.
		const failure = failures.find(({ reason }) => reason !== 'throws') ?? failures[0];
		return failure ? { at, name, ...failure } : [];
	});
}

function writesIn(source: Source): Write[] {
	const { analysis } = source;
	const members = source.nodes('MemberExpression').filter((node) => isWritten(node, analysis));
	const assigns = source
		.nodes('CallExpression')
		.filter((call) => isObjectAssign(call, analysis.scan));
	return [
		...members.map((node) => ({ at: node, object: node.object, name: nameOf(node) })),
		...assigns.flatMap(({ arguments: [object, ...rest] }) =>
			rest
				.map(unwrap)
				.flatMap((each) => (each.type === 'ObjectExpression' ? each.properties : []))
				.filter((node) => node.type === 'Property')
				.map((node) => ({ at: node, object: object!, name: nameOf(node) }))
		)
	];
}

/** Undefined if the write may work. */
function failureOf(value: Value, name: string, values: Values): Failure | undefined {
	const shape = value.propsOf;
	const prop = shape?.complete && shape.props.find((each) => each.name === name);
	if (!prop) return;
	const macro = value.source.analysis.macros.get(value.node)?.name;
	if (shape.isClass) return prop.bindable ? undefined : failureInClass(value, shape, name);
	if (macro === 'component') return prop.bindable ? undefined : { reason: 'notBindable' };
	// Whoever made any other instance may have bound the prop.
	const isMade = value.node.type === 'CallExpression' && (macro === 'create' || !macro);
	return isMade && values.isOfLiteral(value) ? failureInLiteral(value, name) : undefined;
}

function failureInClass({ source, node }: Value, shape: Shape, name: string): Failure | undefined {
	if (shape.mayWriteAny || shape.written.includes(name)) return;
	const { analysis } = source;
	const owner = node.type === 'ThisExpression' && analysis.owners.classAt(node);
	if (owner && !analysis.classes.some((each) => each.node === owner && each.declared)) {
		return { reason: 'throwsInSubclass' };
	}
	const macro = analysis.macros.get(node)?.name;
	const seen = macro === 'component' && writesTo(node as Call, analysis);
	if (seen && (seen.has(name) || seen.has(ANY_PROP))) return;
	return { reason: macro === 'create' || node.type === 'NewExpression' ? 'throws' : 'mayThrow' };
}

function failureInLiteral({ source, node }: Value, name: string): Failure | undefined {
	const { macros, scan } = source.analysis;
	const isCreate = macros.has(node);
	const passed = passedAs(name, (node as Call).arguments[isCreate ? 1 : 0]);
	if (passed === 'unknown') return;
	if (!isCreate) return { reason: 'noSetter' };
	if (passed && macros.get(passed)?.name === 'bind') return;
	const kind = passed && scan.bindingOf(passed)?.kind;
	const canBind =
		passed?.type === 'MemberExpression' ? isChain(passed) : kind === 'let' || kind === 'var';
	return canBind
		? { reason: 'notBound', target: source.textOf(passed!) }
		: { reason: 'noVariable' };
}

/** The expression that is passed for a prop. A setter binds it, and any object may hide one. */
function passedAs(name: string, props: Node | undefined): Node | 'unknown' | undefined {
	const literal = props && unwrap(props);
	if (!literal) return;
	if (literal.type !== 'ObjectExpression') return 'unknown';
	let getter: Node | undefined;
	for (const property of literal.properties.toReversed()) {
		if (property.type !== 'Property' || nameOf(property) === undefined) return getter ?? 'unknown';
		if (nameOf(property) !== name) continue;
		if (property.kind === 'set') return 'unknown';
		if (property.kind === 'init') return getter ?? unwrap(property.value);
		getter = property.value;
	}
	return getter;
}
