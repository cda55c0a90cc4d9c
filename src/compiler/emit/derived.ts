import { runeOf } from '../analyse/names/runes.js';
import type { Call } from '../ast.js';
import type { Emitter } from './emitter.js';

/** Turns a `$derived` or `$derived.by` call into the plain expression that gives its value. */
export function unwrapDerived(call: Call, { editor, analysis }: Emitter): void {
	const isBy = runeOf(call, analysis.scan) === '$derived.by';
	editor.rewrite(call, call.arguments, ['(', isBy ? ')()' : ')']);
}
