// The author's own `$props()`, which the macros merge with.
import type { Identifier, VariableDeclaration, VariableDeclarator } from 'acorn';
import { walk } from 'zimmerframe';
import { ancestors, annotationOf, callOf, contains, declaratorOf, nameOf } from '../../ast.js';
import { parentOf, unwrap, type Call, type Keyed, type Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { firstAwaitInScript } from '../names/awaits.js';
import type { Context } from '../names/macros.js';
import { runeOf } from '../names/runes.js';
import type { Scan } from '../names/scan.js';

export interface NamedProp {
	name: string;
	local: string;
	bindable: boolean;
	hasDefault: boolean;
	property: Keyed;
}

export interface OwnProps {
	declaration: VariableDeclaration;
	declarator: VariableDeclarator;
	named: NamedProp[];
	/** The variable in `let all = $props()`. */
	whole: Identifier | undefined;
	rest: Identifier | undefined;
	/** It comes too late for the macros, so it moves above this statement. */
	moveAbove: Node | undefined;
	/** Its type is `$origin.Props`, so type tools take bindability from this line. */
	typedByOrigin: boolean;
}

export function findOwnProps(firstCall: Call, context: Context): OwnProps | undefined {
	const { scan } = context;
	for (const [id, binding] of scan.references) {
		const call = !binding && id.name === '$props' && callOf(id);
		const declarator = call && declaratorOf(call);
		if (!declarator) continue;
		const declaration = parentOf(declarator) as VariableDeclaration;
		if (parentOf(declaration) !== scan.instance.node) continue;

		const pattern = declarator.id;
		const properties = pattern.type === 'ObjectPattern' ? pattern.properties : [];
		const rest = properties.find((each) => each.type === 'RestElement')?.argument as Identifier;
		const named = properties.flatMap((each) =>
			each.type === 'Property' ? readNamed(each, context) : []
		);
		if (pattern.type !== 'ObjectPattern' && pattern.type !== 'Identifier') {
			fail(scan.file, pattern, errors.syntax_error('`$props()` needs an object pattern or a name'));
		}
		const moveAbove = findPlace(declarator, firstCall, context);
		const whole = pattern.type === 'Identifier' ? pattern : undefined;
		const typedByOrigin = mentionsOriginProps(annotationOf(pattern)?.typeAnnotation, context);
		return { declaration, declarator, named, whole, rest, moveAbove, typedByOrigin };
	}
}

function readNamed(property: Keyed, { scan }: Context): NamedProp {
	const { value } = property;
	const local = value.type === 'AssignmentPattern' ? value.left : value;
	const name = nameOf(property);
	if (name === undefined || local.type !== 'Identifier') {
		const problem = '`$props()` allows neither computed keys nor nested patterns';
		fail(scan.file, property, errors.syntax_error(problem));
	}
	const initial = value.type === 'AssignmentPattern' ? unwrap(value.right) : undefined;
	const bindable = !!initial && runeOf(initial, scan) === '$bindable';
	const hasDefault = bindable ? (initial as Call).arguments.length > 0 : !!initial;
	return { name, local: local.name, bindable, hasDefault, property };
}

/**
 * The statement that the declaration must come before, if it does not yet: the first macro's. If it
 * can, it goes before any `await` too, after which Svelte's server fails on a rest element.
 */
function findPlace(
	declarator: VariableDeclarator,
	firstCall: Call,
	{ scan }: Context
): Node | undefined {
	const statementOf = (node: Node) => ancestors(node).at(-2)!;
	const firstAwait = firstAwaitInScript(scan);
	const awaiting = firstAwait && statementOf(firstAwait);
	const awaitsFirst = awaiting && awaiting.end <= Math.min(declarator.start, firstCall.start);
	if (awaitsFirst && !usedFromBetween(declarator, awaiting, scan)) return awaiting;
	if (declarator.start < firstCall.start) return;

	const obstacle = usedFromBetween(declarator, statementOf(firstCall), scan);
	if (obstacle) fail(scan.file, obstacle.id, errors.props_declared_late(obstacle.name));
	return statementOf(firstCall);
}

/** A default's use of a variable that the declaration would move above. */
function usedFromBetween(declarator: VariableDeclarator, above: Node, scan: Scan) {
	const between = { start: above.start, end: declarator.start };
	for (const [id, binding] of scan.references) {
		if (!contains(declarator.id, id)) continue;
		const variable = binding ?? (id.name[0] === '$' && scan.instance.lookup(id.name.slice(1)));
		if (!variable || variable.kind === 'function' || variable.kind === 'import') continue;
		const isRune = !binding && ['$bindable', '$state', '$props'].includes(id.name);
		if (!isRune && variable.id && contains(between, variable.id))
			return { id, name: variable.name };
	}
}

interface TypeNode {
	type: string;
	name?: string;
	id?: TypeNode;
	left?: TypeNode;
	right?: TypeNode;
	declaration?: TypeNode;
}

/** Looks through the component's own type aliases and interfaces. */
function mentionsOriginProps(type: Node | undefined, { scan }: Context): boolean {
	const declared = new Map<string | undefined, TypeNode>();
	for (const statement of scan.file.scripts.flatMap((s) => s.program.body as TypeNode[])) {
		const node = statement.declaration ?? statement;
		if (node.type.startsWith('TS')) declared.set(node.id?.name, node);
	}

	const queue = new Set(type && [type as TypeNode]);
	let found = false;
	for (const root of queue) {
		walk<TypeNode, null>(root, null, {
			_(node, { next }) {
				const name = node.type === 'TSQualifiedName' && `${node.left!.name}.${node.right!.name}`;
				found ||= name === '$origin.Props' || name === '$attrs.Of';
				if (node.type === 'Identifier' && declared.has(node.name)) {
					queue.add(declared.get(node.name)!);
				}
				// The type of one prop says nothing about the others.
				if (node.type !== 'TSPropertySignature') next();
			}
		});
	}
	return found;
}
