import type { MemberExpression } from 'acorn';
import type { Definition, InstanceUse } from '../analyse/definitions/model.js';
import { nameOf } from '../ast.js';
import { slotKey } from '../format.js';
import type { Emitter } from './emitter.js';
import { wrapInCall } from './wrap.js';
import { access, keyRange, quote } from './text.js';

/** The getter for the props object through which any prop can be written. */
export const INNER_PROPS = '__props';

type Use<Kind> = Extract<InstanceUse, { kind: Kind }>;

/** `inherited` names what the parents define, if there are any. */
export function emitUses(
	{ uses }: Pick<Definition, 'uses'>,
	inherited: string | undefined,
	emitter: Emitter
) {
	for (const use of uses) {
		if (use.kind === 'prop') emitProp(use, emitter);
		else if (use.kind === 'props') emitProps(use, emitter);
		else if (use.kind === 'super') emitSuper(use, inherited, emitter);
		else skipSuper(use.member, emitter);
	}
}

/** Replaces the `.name` of a member expression. */
function setAccess(member: MemberExpression, text: string, { editor }: Emitter): void {
	editor.replace(member.object.end, member.end, text);
}

function skipSuper(member: MemberExpression, emitter: Emitter): void {
	setAccess(member, '', emitter);
	// The line break stays, and must not come right before a following `as` or `!`.
	if (emitter.textOf(member).includes('\n'))
		wrapInCall(member, `${emitter.helper('__same')}(`, emitter);
}

function emitProp({ props, member, write }: Use<'prop'>, emitter: Emitter): void {
	setAccess(props, `[${emitter.helper('__slots')}]`, emitter);
	setAccess(member, access(slotKey(nameOf(member)!)) + (write ? '.value' : ''), emitter);
	if (!write) wrapInCall(member, `${emitter.helper('__read')}(`, emitter);
}

function emitProps({ node, inherited }: Use<'props'>, emitter: Emitter): void {
	const { editor, source } = emitter;
	const computed =
		inherited &&
		`[${emitter.helper('__innerKey')}(${emitter.textOf(inherited.self)}, ${quote(inherited.name)})]`;
	if (node.type === 'MemberExpression')
		return setAccess(node, computed ?? `.${INNER_PROPS}`, emitter);
	if (node.shorthand) return editor.wrap(node, `${computed ?? INNER_PROPS}: `);
	const { start, end } = keyRange(source, node);
	editor.replace(start, end, computed ?? INNER_PROPS);
}

function emitSuper(
	{ supers, method }: Use<'super'>,
	inherited: string | undefined,
	emitter: Emitter
) {
	const { editor } = emitter;
	const [first, ...further] = supers as [MemberExpression, ...MemberExpression[]];
	if (!inherited)
		return editor.replace(first.start, first.end, `${emitter.helper('__read')}(undefined)`);
	if (!method) {
		setAccess(first, '', emitter);
		return wrapInCall(first, `${emitter.helper('__superOf')}(${inherited}, `, emitter);
	}

	const members = inherited + '.super.members'.repeat(further.length);
	editor.replace(first.object.end, supers.at(-1)!.end, `[${members}`);
	editor.wrap(method, '', '.key]');
}
