// Svelte takes a custom element's properties and their types from the `$props()` declaration, which
// does not have the origin's defaults.
import { readsAsStore } from '../analyse/names/runes.js';
import type { ComponentPlan } from '../analyse/plan/index.js';
import { ancestors } from '../ast.js';
import type { Emitter } from './emitter.js';
import type { DeclaredProp } from './prop-cells.js';

export function emitCustomElement(
	{ booleans }: NonNullable<ComponentPlan['customElement']>,
	props: DeclaredProp[],
	emitter: Emitter
): void {
	const { editor, analysis } = emitter;
	for (const settings of booleans) editor.insert(settings.start + 1, " type: 'Boolean',");
	if (readsAsStore('$effect', analysis)) return;

	for (const { shown, users } of props) {
		const call = users.find((user) => user.makesInstance)?.call;
		if (!shown || !call) continue;
		const effect = `${emitter.rune('$effect')}.pre(${emitter.helper('__showDefault')}(${shown}));`;
		editor.wrap(ancestors(call).at(-2)!, '', `; ${effect}`);
	}
}
