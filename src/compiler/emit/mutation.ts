// `form.props.address.city = city` is written twice: on the `$props()` variable, so that Svelte sees
// it, and as it was, for when that variable is empty and the prop has its default.
import type { Mutation } from '../analyse/plan/mutations.js';
import { parentOf } from '../ast.js';
import type { Emitter } from './emitter.js';

export function emitMutation({ path, by }: Mutation, variable: string, emitter: Emitter): void {
	const { editor } = emitter;
	const member = ({ computed, property }: Mutation['path'][number]) =>
		computed ? `[${emitter.copy(property)}]` : `.${emitter.textOf(property)}`;
	const target = () => variable + path.map(member).join('');
	const ifHeld = (mutation: string) => `${variable} !== undefined ? (${mutation}) : `;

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
