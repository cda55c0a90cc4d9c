// `form.props.address.city = city` is written twice: on the `$props()` variable, so that Svelte sees
// it, and as it was, for when that variable is empty and the prop has its default.
import type { Mutation } from '../analyse/plan/mutations.js';
import type { PropAccess } from '../analyse/plan/instance-variable.js';
import { parentOf, userOf, wrapped, type Node } from '../ast.js';
import type { Emitter } from './emitter.js';

/**
 * In development Svelte warns if an assignment to a member gives another value than the member then
 * has, as with a proxy. It checks no assignment to a prop, none that is a statement, and none whose
 * target does not begin with a variable.
 */
export function isCheckedForStaleValue(target: Node): boolean {
	const user = userOf(target);
	if (user?.type !== 'AssignmentExpression' || user.left !== wrapped(target)) return false;
	return userOf(user)!.type !== 'ExpressionStatement';
}

export function emitAssignment({ props, member }: PropAccess, emitter: Emitter): void {
	if (!isCheckedForStaleValue(member)) return;
	emitter.editor.wrap(props.object, `${emitter.helper('__same')}(`, ')');
}

export function emitMutation({ path, by }: Mutation, variable: string, emitter: Emitter): void {
	const { editor } = emitter;
	const member = ({ computed, property }: Mutation['path'][number]) =>
		computed ? `[${emitter.copy(property)}]` : `.${emitter.textOf(property)}`;
	const target = () => variable + path.map(member).join('');
	const ifHeld = (mutation: string) => `${variable} !== undefined ? (${mutation}) : `;
	// The second one is no longer a statement: see `isCheckedForStaleValue`.
	if (by.type !== 'UpdateExpression') editor.wrap(path[0]!.object, '(0, ', ')');

	if (by.type === 'AssignmentExpression') {
		editor.wrap(by, () => ifHeld(`${target()} ${by.operator} ${emitter.copy(by.right)}`));
	} else if (by.type === 'UpdateExpression') {
		const update = () => (by.prefix ? by.operator + target() : target() + by.operator);
		// A statement that starts with a parenthesis could continue the line above.
		const [open, close] = parentOf(by)!.type === 'ExpressionStatement' ? ['', ''] : ['(', ')'];
		editor.wrap(by, () => open + ifHeld(update()), close);
	} else {
		const next = emitter.name('value');
		const read = () => `() => ${emitter.copy(path.at(-1)!)}`;
		const write = () => `(${next}) => ${ifHeld(`${target()} = ${next}`)}`;
		editor.insert(by.expression.start, () => `${read()}, ${write()}`);
		editor.insert(by.expression.end, ` = ${next}`);
	}
}
