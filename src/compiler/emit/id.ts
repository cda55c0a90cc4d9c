// `$props.id()` in a definition, and the component's id that such ids are numbered under.
import type { Call } from '../ast.js';
import { selfAt } from './alias.js';
import type { Emitter } from './emitter.js';

export function emitIdCalls(emitter: Emitter): void {
	for (const [call, { kind }] of emitter.analysis.instanceCalls) {
		if (kind !== 'id') continue;
		emitter.editor.replace(
			call.start,
			call.end,
			`${emitter.helper('__id')}(${selfAt(call, emitter)})`
		);
	}
}

/** Svelte allows a component one `$props.id()`, so the author's, if any, takes its value from ours. */
export function emitLentId(own: Call | undefined, emitter: Emitter): void {
	const id = emitter.fresh('componentId');
	const lend = emitter.helper('__lendId');
	emitter.instanceStart.push(`const ${id} = ${emitter.rune('$props')}.id(); ${lend}(${id});`);
	if (own) emitter.editor.replace(own.start, own.end, id);
}
