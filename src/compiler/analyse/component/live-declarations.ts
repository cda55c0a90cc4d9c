// The declarations at the top level of an instance script that stay reactive: a destructured
// instance or its props, and the result of `$origin.merge`.
import type { VariableDeclarator } from 'acorn';
import {
	ancestors,
	contains,
	declaredBy,
	isFunction,
	nameOf,
	parentOf,
	unwrap
} from '../../ast.js';
import type { Call, Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { groupBy } from '../../group-by.js';
import { isWritten, type Context } from '../names/macros.js';
import { givesItsArgument, runeOf } from '../names/runes.js';
import { declaratorOfBinding, type Binding } from '../names/scope.js';

/** Where a value comes from: a macro call, and at most one member of its result. */
export interface Source {
	call: Call;
	member?: string;
}

export interface LiveDeclaration {
	declarator: VariableDeclarator;
	/** What it destructures, unless it merges. */
	source: Source | undefined;
	/** The parts of its value that must run just once: all of it, or some arguments of a merge. */
	once: Node[];
}

export const GIVES_INSTANCE = new Set(['component', 'create', 'provide', 'inject']);

/** Candidates: one of a member other than `props` counts only if the origin keeps its props there. */
export function findLiveDeclarations(context: Context): LiveDeclaration[] {
	const program = context.scan.instance.node;
	if (program?.type !== 'Program') return [];
	const calls = findEagerMacros(context);
	return program.body
		.map((node) => (node.type === 'ExportNamedDeclaration' ? node.declaration : node))
		.flatMap((node) => (node?.type === 'VariableDeclaration' ? node.declarations : []))
		.flatMap(
			(declarator) => analyseDeclarator(declarator, calls.get(declarator) ?? [], context) ?? []
		);
}

function analyseDeclarator(
	declarator: VariableDeclarator,
	calls: Node[],
	context: Context
): LiveDeclaration | undefined {
	const { id, init } = declarator;
	if (!init) return;
	const value = unwrap(init);
	if (context.macros.get(value)?.name === 'merge') {
		return { declarator, source: undefined, once: calls };
	}
	if (id.type !== 'ObjectPattern' || runeOf(init, context.scan)) return;
	const source = sourceOf(init, context, new Set());
	const root = value.type === 'MemberExpression' ? unwrap(value.object) : value;
	return source && { declarator, source, once: root.type === 'CallExpression' ? [init] : [] };
}

/** The outermost macro calls that each declarator runs, merges aside. */
function findEagerMacros({ macros }: Context): Map<Node | undefined, Node[]> {
	const hasEffect = (node: Node) => (macros.get(node)?.name ?? 'merge') !== 'merge';
	const calls = [...macros.keys()]
		.filter((call) => hasEffect(call))
		.filter((call) => !ancestors(call).some((node) => isFunction(node) || hasEffect(node)))
		.sort((a, b) => a.start - b.start);
	return groupBy(calls, (call) => {
		const declarator = ancestors(call).findLast((node) => node.type === 'VariableDeclarator');
		return declarator?.init && contains(declarator.init, call) ? declarator : undefined;
	});
}

function sourceOf(expression: Node, context: Context, seen: Set<Binding>): Source | undefined {
	const { scan, macros } = context;
	const node = unwrap(expression);
	const memberOf = (object: Source | undefined, member: string | undefined) =>
		object && member !== undefined && !object.member && macros.get(object.call)!.name !== 'for'
			? { call: object.call, member }
			: undefined;

	if (node.type === 'MemberExpression') {
		return memberOf(sourceOf(node.object, context, seen), nameOf(node));
	}
	if (node.type === 'CallExpression') {
		const macro = macros.get(node)?.name;
		if (macro && macro !== 'provide' && (GIVES_INSTANCE.has(macro) || macro === 'for'))
			return { call: node };
		const passesOn = macro === 'provide' || givesItsArgument(runeOf(node, scan));
		const inner =
			passesOn && node.arguments[0] ? sourceOf(node.arguments[0], context, seen) : undefined;
		return inner ?? (macro === 'provide' ? { call: node } : undefined);
	}

	const binding = scan.bindingOf(node);
	const declarator = declaratorOfBinding(binding);
	if (!binding || !declarator?.init || seen.has(binding)) return;
	const source = sourceOf(declarator.init, context, seen.add(binding));
	const parent = parentOf(binding.id!)!;
	if (parent === declarator) return source;
	const isMember = parent.type === 'Property' && parentOf(parent) === declarator.id;
	return isMember ? memberOf(source, nameOf(parent)) : undefined;
}

export const bindingsOf = ({ declarator }: LiveDeclaration, { scan }: Context): Binding[] =>
	declaredBy(declarator.id).map((id) => scan.instance.lookup(id.name)!);

export function checkNotAssigned(destructuring: LiveDeclaration, context: Context): void {
	const { file } = context.scan;
	const { declarator, once, source } = destructuring;
	if (!source) return;
	for (const binding of bindingsOf(destructuring, context)) {
		const write = binding.references.find((reference) => isWritten(reference, context));
		if (!write) continue;

		let path = '';
		for (let node: Node = binding.id!; node !== declarator; node = parentOf(node)!) {
			if (node.type === 'Property') path = accessor(nameOf(node) ?? '...') + path;
		}
		const init = unwrap(declarator.init!);
		const object = once.length
			? `instance${source.member ? accessor(source.member) : ''}`
			: file.source.slice(init.start, init.end);
		fail(file, write, errors.assigned_destructured(binding.name, object + path));
	}
}

const accessor = (name: string): string =>
	/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? `.${name}` : `['${name}']`;
