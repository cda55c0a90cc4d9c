// What a component does with the variable that holds the result of `$origin.component`.
import type { MemberExpression } from 'acorn';
import {
	declaratorOf,
	isDeleted,
	memberOn,
	nameOf,
	parentOf,
	userOf,
	type Call
} from '../../ast.js';
import { mayReadAttachments } from '../definitions/instance-uses.js';
import { isWritten, type Context } from '../names/macros.js';
import { isReassigned, type Binding } from '../names/scope.js';
import type { Shape } from './shape.js';

/** `variable.props.name`, as two member expressions. */
export interface PropAccess {
	props: MemberExpression;
	member: MemberExpression;
}

function holderOf(call: Call, { scan, macros }: Context): Binding | undefined {
	const user = userOf(call)!;
	const id = declaratorOf(macros.get(user)?.name === 'provide' ? user : call)?.id;
	const binding = id?.type === 'Identifier' ? scan.instance.lookup(id.name) : undefined;
	// The markup is where most props are read.
	if (binding && scan.mayHide(binding)) scan.readMarkup();
	return binding?.declaration && binding;
}

/** Whether code could ask this instance for the attachments that the component was given. */
export function needsAttachments(call: Call, shape: Shape, context: Context): boolean {
	const declarator = declaratorOf(call);
	if (shape.leaks || !declarator) return true;
	if (parentOf(parentOf(declarator)!)!.type === 'ExportNamedDeclaration') return true;
	const holder = holderOf(call, context);
	if (!holder) return mayReadAttachments(call);
	return context.scan.mayHide(holder) || holder.references.some(mayReadAttachments);
}

/** The accesses that can skip the `props` object, which is slow to build. */
export function directAccesses(call: Call, shape: Shape, context: Context): PropAccess[] {
	const holder = holderOf(call, context);
	if (!holder || !shape.complete || context.scan.mayHide(holder) || isReassigned(holder)) return [];
	const bindable = new Map(shape.props.map((prop) => [prop.name, prop.bindable]));
	const isPlain = (node: MemberExpression) =>
		!node.computed && !node.optional && context.scan.file.source[node.property.start - 1] === '.';

	return holder.references.flatMap((id) => {
		const props = memberOn(id);
		const member = props && memberOn(props);
		if (!member || !isPlain(props) || !isPlain(member)) return [];
		const name = nameOf(member)!;
		if (!shape.keys.includes(nameOf(props)!) || !bindable.has(name)) return [];
		if (isDeleted(member)) return [];
		return bindable.get(name) || !isWritten(member, context) ? [{ props, member }] : [];
	});
}
