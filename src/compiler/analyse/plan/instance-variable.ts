// What a component does with the variable that holds the result of `$origin.component`.
import type { Identifier, MemberExpression } from 'acorn';
import { declaratorOf, isAssigned, isDeleted, memberOn, membersOn, nameOf } from '../../ast.js';
import { parentOf, userOf, type Call } from '../../ast.js';
import { mayReadAttachments } from '../definitions/instance-uses.js';
import { isWritten, type Context } from '../names/macros.js';
import type { Shape } from './shape.js';

/** `variable.props.name`, as two member expressions. */
export interface PropAccess {
	props: MemberExpression;
	member: MemberExpression;
}

/** Every use of the variable that holds an instance, unless there is none or some may be hidden. */
export function usesOfInstance(call: Call, context: Context): Identifier[] | undefined {
	const { scan, macros } = context;
	const user = userOf(call)!;
	const id = declaratorOf(macros.get(user)?.name === 'provide' ? user : call)?.id;
	const binding = id?.type === 'Identifier' ? scan.instance.lookup(id.name) : undefined;
	if (!binding?.declaration) return;

	if (scan.mayHide(binding)) {
		const inMarkup = scan.peekAtMarkup(binding);
		if (inMarkup && !inMarkup.some(mayMutateProp)) return [...binding.references, ...inMarkup];
		scan.readMarkup();
	}
	return scan.mayHide(binding) ? undefined : binding.references;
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
		return bindable.get(name) || !isWritten(member, context) ? [{ props, member }] : [];
	});
}
