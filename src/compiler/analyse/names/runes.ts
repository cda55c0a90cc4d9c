import type { ImportDeclaration } from 'acorn';
import { nameOf, parentOf, unwrap, type Node } from '../../ast.js';
import type { Context } from './macros.js';
import type { Scan } from './scan.js';
import { declaratorOfBinding, type Binding } from './scope.js';

/** `$state`, `$derived.by` and so on, if the expression is a call of that rune. */
export function runeOf(expression: Node, scan: Scan): string | undefined {
	const call = unwrap(expression);
	if (call.type !== 'CallExpression') return;
	const callee = unwrap(call.callee);
	const root = callee.type === 'MemberExpression' ? unwrap(callee.object) : callee;
	if (root.type !== 'Identifier' || !RUNES.has(root.name) || scan.bindingOf(root)) return;
	return callee.type === 'MemberExpression' ? `${root.name}.${nameOf(callee)}` : root.name;
}

export const RUNES = new Set([
	'$state',
	'$derived',
	'$effect',
	'$props',
	'$bindable',
	'$inspect',
	'$host'
]);

export const isStateRune = (rune?: string): boolean =>
	rune === '$state' || rune === '$state.raw' || rune === '$state.deep';

export const isDerivedRune = (rune?: string): boolean =>
	rune === '$derived' || rune === '$derived.by' || rune === '$derived.deep';

/** Whether the rune's value is its argument, or a proxy of that. */
export const givesItsArgument = (rune?: string): boolean =>
	isStateRune(rune) || (isDerivedRune(rune) && rune !== '$derived.by');

/** Whether the rune puts a plain object or an array in a proxy. */
export const isDeepRune = (rune?: string): boolean =>
	rune === '$state' || !!rune?.endsWith('.deep');

/**
 * In a component, a variable named `state` turns `$state` into the value of that store, and so for
 * each rune. Not so if a rune initialises it, as one will if it holds a macro's result.
 */
export function readsAsStore(rune: string, { scan, macros }: Context): boolean {
	const binding = scan.file.kind !== 'module' && scan.instance.lookup(rune.slice(1));
	if (!binding) return false;
	const init = declaratorOfBinding(binding)?.init;
	if (!init) return !isDerivedStore(binding);
	const initRune = runeOf(init, scan);
	if (initRune === '$props') return rune !== '$props';
	return !initRune && !macros.has(unwrap(init));
}

/** Svelte knows that `$derived` does not mean this import. */
export function isDerivedStore({ kind, name, declaration }: Binding): boolean {
	if (kind !== 'import' || name !== 'derived') return false;
	return (parentOf(declaration!) as ImportDeclaration).source.value === 'svelte/store';
}
