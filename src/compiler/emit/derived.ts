import { runeOf } from '../analyse/names/runes.js';
import type { Call } from '../ast.js';
import type { Emitter } from './emitter.js';

/** Turns a call of any derived rune into the plain expression that gives its value. */
export function unwrapDerived(call: Call, emitter: Emitter): void {
	const rune = runeOf(call, emitter.analysis.scan);
	const open = rune === '$derived.deep' ? `${emitter.rune('$state')}.deep(` : '(';
	emitter.editor.rewrite(call, call.arguments, [open, rune === '$derived.by' ? ')()' : ')']);
}
