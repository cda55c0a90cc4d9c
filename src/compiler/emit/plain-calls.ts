// The macros that are plain calls to the runtime: `destroy`, `provide`, `inject` and `merge`.
import { hasOnce } from '../analyse/creations/prop-values.js';
import type { Macro } from '../analyse/names/macros.js';
import { nameOf, unwrap, type Node } from '../ast.js';
import type { Emitter } from './emitter.js';
import { quote } from './text.js';

const PLAIN_CALLS = new Set(['destroy', 'provide', 'inject', 'merge']);

export function emitPlainCall({ name, call }: Macro, emitter: Emitter): void {
	if (!PLAIN_CALLS.has(name)) return;
	const args: Node[] = call.arguments;
	let open = `${emitter.helper(`__${name}`)}(`;
	if (name === 'inject') {
		open += `${quote(displayName(args[0]!))}, `;
		// Called or not, a function stands for whatever origin it gives, and the runtime needs to see it.
		if (unwrap(args[0]!).type === 'CallExpression' && !hasOnce(args[0]!)) open += '() => ';
	}
	const texts = args.length ? [open, ...args.slice(1).map(() => ', '), ')'] : [`${open})`];
	emitter.editor.rewrite(call, args, texts);
}

function displayName(expression: Node): string {
	const node = unwrap(expression);
	if (node.type === 'Identifier') return node.name;
	if (node.type === 'CallExpression') return displayName(node.callee);
	return (node.type === 'MemberExpression' && nameOf(node)) || 'origin';
}
