// `$origin.destroy`, `$origin.provide` and `$origin.inject`: plain calls to the runtime.
import { hasOnce } from '../analyse/create.js';
import type { Macro } from '../analyse/macros.js';
import { nameOf, unwrap, type Node } from '../ast.js';
import type { Emitter } from './emitter.js';
import { quote } from './text.js';

export function emitInstanceCall({ name, call }: Macro, emitter: Emitter): void {
	if (name !== 'destroy' && name !== 'provide' && name !== 'inject') return;
	const args: Node[] = call.arguments;
	let open = `${emitter.helper(`__${name}`)}(`;
	if (name === 'inject') {
		open += `${quote(displayName(args[0]!))}, `;
		// Called or not, a function stands for whatever origin it gives, and the runtime needs to see it.
		if (unwrap(args[0]!).type === 'CallExpression' && !hasOnce(args[0]!)) open += '() => ';
	}
	emitter.editor.rewrite(call, args, args.length > 1 ? [open, ', ', ')'] : [open, ')']);
}

function displayName(expression: Node): string {
	const node = unwrap(expression);
	if (node.type === 'Identifier') return node.name;
	if (node.type === 'CallExpression') return displayName(node.callee);
	return (node.type === 'MemberExpression' && nameOf(node)) || 'origin';
}
