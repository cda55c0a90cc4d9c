// What a component does with the variable that holds the result of `$origin.component`.
import type { Identifier, MemberExpression } from 'acorn';
import { declaratorOf, isAssigned, isDeleted, memberOn, membersOn, nameOf } from '../../ast.js';
import { parentOf, userOf, type Call, type Node } from '../../ast.js';
import { ANY_PROP } from '../../format.js';
import { isRenderCall } from '../../parse/markup-expressions.js';
import { isCalled, mayReadAttachments } from '../definitions/instance-uses.js';
import { findWrites } from '../definitions/writes.js';
import type { Analysis } from '../index.js';
import { isWritten, type Context } from '../names/macros.js';
import type { Binding } from '../names/scope.js';
import type { Shape, Shapes } from './shape.js';

/** `variable.props.name`, as two member expressions. */
export interface PropAccess {
	props: MemberExpression;
	member: MemberExpression;
}

/** `$origin.provide` gives the instance back. */
export function provided(call: Call, { macros }: Context): Node {
	const user = userOf(call)!;
	return macros.get(user)?.name === 'provide' ? user : call;
}

/** A class's instance can also write the props that its component assigns. */
export function withComponentWrites(found: Shapes, analysis: Analysis): Shapes {
	const shapes = new Map(found);
	for (const { macro, call } of analysis.props?.calls ?? []) {
		const shape = found.get(call.start)!;
		if (macro !== 'component' || !shape.isClass) continue;
		const writes = writesTo(call, analysis);
		const known = shape.props.map(({ name }) => name);
		const names = writes.delete(ANY_PROP) ? [...known, ...writes] : [...writes];
		// Of a class whose parent is not known, any name may be a prop.
		const added = shape.complete ? [] : [...writes].filter((name) => !known.includes(name));
		shapes.set(call.start, {
			...shape,
			props: [...shape.props, ...added.map((name) => ({ name, bindable: false }))],
			written: [...shape.written, ...names]
		});
	}
	return shapes;
}

export const writesTo = (call: Call, context: Context): Set<string> =>
	findWrites(usesOfInstance(call, context) ?? [provided(call, context)], context);

/** Every use of the variable that holds an instance, unless there is none or some may be hidden. */
export function usesOfInstance(call: Call, context: Context): Identifier[] | undefined {
	const { scan } = context;
	const binding = variableOfInstance(call, context);
	if (!binding || !scan.mayHide(binding)) return binding?.references;
	const inMarkup = scan.peekAtMarkup(binding);
	return inMarkup && !inMarkup.some(mayMutateProp)
		? [...binding.references, ...inMarkup]
		: undefined;
}

export function variableOfInstance(call: Call, context: Context): Binding | undefined {
	const id = declaratorOf(provided(call, context))?.id;
	const binding = id?.type === 'Identifier' ? context.scan.instance.lookup(id.name) : undefined;
	return binding?.declaration && binding;
}

/** To rewrite `instance.props.name.key = value` takes the scopes of the markup. */
function mayMutateProp(id: Identifier): boolean {
	const [, , ...deeper] = membersOn(id);
	return deeper.some(isAssigned);
}

/** Whether code could ask this instance for the attachments that the component was given. */
export function needsAttachments(
	call: Call,
	shape: Shape,
	uses: Identifier[] | undefined
): boolean {
	if (shape.isClass) return false;
	const declarator = declaratorOf(call);
	if (shape.leaks || !declarator) return true;
	if (parentOf(parentOf(declarator)!)!.type === 'ExportNamedDeclaration') return true;
	if (declarator.id.type !== 'Identifier') return mayReadAttachments(call);
	return uses?.some(mayReadAttachments) ?? true;
}

/** The accesses that can skip the `props` object, which is slow to build. */
export function directAccesses(
	shape: Shape,
	uses: Identifier[] | undefined,
	context: Context
): PropAccess[] {
	if (!uses || !shape.complete || uses.some(isAssigned)) return [];
	const bindable = new Map(shape.props.map((prop) => [prop.name, prop.bindable]));
	const isPlain = (node: MemberExpression) =>
		!node.computed && !node.optional && context.scan.file.source[node.property.start - 1] === '.';

	return uses.flatMap((id) => {
		const props = memberOn(id);
		const member = props && memberOn(props);
		if (!member || !isPlain(props) || !isPlain(member)) return [];
		const name = nameOf(member)!;
		if (!shape.keys.includes(nameOf(props)!) || !bindable.has(name)) return [];
		if (isDeleted(member) || shape.varying.includes(name)) return [];
		// Svelte calls a snippet with no `this`.
		if (isCalled(member) && !isRenderCall(userOf(member)!)) return [];
		const canWrite = bindable.get(name) || (shape.isClass && shape.written.includes(name));
		return canWrite || !isWritten(member, context) ? [{ props, member }] : [];
	});
}
