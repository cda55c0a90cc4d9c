// Destructuring of an instance or its props at the top level of an instance script.
import type { VariableDeclarator } from 'acorn';
import { declaredBy, nameOf, parentOf, unwrap, type Call, type Node } from '../ast.js';
import { fail } from '../diagnostic.js';
import { errors } from '../errors.js';
import { isWritten } from './instance-uses.js';
import { runeOf } from './macros.js';
import type { Context } from './model.js';
import { declaratorOfBinding, type Binding } from './scope.js';

/** Where a value comes from: a macro call, and at most one member of its result. */
interface Source {
	call: Call;
	member?: string;
}

export interface Destructuring {
	declarator: VariableDeclarator;
	source: Source;
	/** The macro call is in the declaration itself, and must run just once. */
	direct: boolean;
}

const GIVES_INSTANCE = new Set(['component', 'create', 'inject']);

/** Candidates: one of a member other than `props` counts only if the origin keeps its props there. */
export function findDestructurings(context: Context): Destructuring[] {
	const program = context.scan.instance.node;
	if (program?.type !== 'Program') return [];
	return program.body
		.map((node) => (node.type === 'ExportNamedDeclaration' ? node.declaration : node))
		.flatMap((node) => (node?.type === 'VariableDeclaration' ? node.declarations : []))
		.flatMap((declarator) => {
			const { id, init } = declarator;
			if (id.type !== 'ObjectPattern' || !init || runeOf(init, context.scan)) return [];
			const source = sourceOf(init, context, new Set());
			if (!source) return [];
			const value = unwrap(init);
			const root = value.type === 'MemberExpression' ? unwrap(value.object) : value;
			return [{ declarator, source, direct: root.type === 'CallExpression' }];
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
		if (macro && (GIVES_INSTANCE.has(macro) || macro === 'for')) return { call: node };
		const rune = runeOf(node, scan);
		const passesOn = macro === 'provide' || ['$state', '$state.raw', '$derived'].includes(rune!);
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

export const bindingsOf = ({ declarator }: Destructuring, { scan }: Context): Binding[] =>
	declaredBy(declarator.id).map((id) => scan.instance.lookup(id.name)!);

export function checkNotAssigned(destructuring: Destructuring, context: Context): void {
	const { file } = context.scan;
	const { declarator, direct, source } = destructuring;
	for (const binding of bindingsOf(destructuring, context)) {
		const write = binding.references.find((reference) => isWritten(reference, context));
		if (!write) continue;

		let path = '';
		for (let node: Node = binding.id!; node !== declarator; node = parentOf(node)!) {
			if (node.type === 'Property') path = accessor(nameOf(node) ?? '...') + path;
		}
		const init = unwrap(declarator.init!);
		const object = direct
			? `instance${source.member ? accessor(source.member) : ''}`
			: file.source.slice(init.start, init.end);
		fail(file, write, errors.assigned_destructured(binding.name, object + path));
	}
}

const accessor = (name: string): string =>
	/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? `.${name}` : `['${name}']`;
