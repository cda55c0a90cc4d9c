// Top-level declarations that stay reactive.
import { bindingsOf, type LiveDeclaration } from '../analyse/component/live-declarations.js';
import type { Binding } from '../analyse/names/scope.js';
import { ancestors, declaredBy, inMarkup, membersOn } from '../ast.js';
import { parentOf, userOf, withoutAnnotation } from '../ast.js';
import type { Emitter } from './emitter.js';
import { replaceName, replaceReference } from './references.js';
import { object } from './text.js';

/** The names that a legacy component reads a declaration by. */
const legacyNames = ({ declarator }: LiveDeclaration, emitter: Emitter) => ({
	current: emitter.name(`current${declarator.start}`),
	store: emitter.name(`store${declarator.start}`)
});

/** Must run before the emitters whose edits go around these. */
export function emitLiveReads(declaration: LiveDeclaration, emitter: Emitter): void {
	if (!emitter.analysis.legacy) return;
	for (const binding of bindingsOf(declaration, emitter.analysis)) {
		emitLegacyReads(binding, declaration, emitter);
	}
}

/** Svelte keeps each name of a destructured `$derived` up to date. */
export function emitLiveDeclaration(declaration: LiveDeclaration, emitter: Emitter): void {
	const { editor } = emitter;
	const { declarator, once } = declaration;
	const init = declarator.init!;
	const pattern = () => emitter.copy(withoutAnnotation(declarator.id), 'pattern');
	const { legacy } = emitter.analysis;
	let value = () => emitter.copy(init);

	if (once[0] === init) {
		// The call stays where it is, since it may hold a whole definition.
		const result = emitter.fresh('result');
		const live = legacy ? result : `${emitter.rune('$derived')}(${result})`;
		editor.replace(declarator.start, init.start, `${result} = `);
		editor.wrap(declarator, '', () => `, ${pattern()} = ${live}`);
		value = () => result;
	} else {
		if (!legacy) editor.wrap(init, `${emitter.rune('$derived')}(`, ')');
		for (const call of once.toReversed()) {
			const result = emitter.fresh('result');
			editor.move(call, result);
			editor.wrap(declarator, () => `${result} = ${emitter.copy(call)}, `);
		}
	}

	if (!legacy) return;
	const { current, store } = legacyNames(declaration, emitter);
	const names = object(declaredBy(declarator.id).map(({ name }) => name));
	const toStore = emitter.import('toStore', 'svelte/store');
	editor.wrap(declarator, '', () => {
		const body = `{ const ${pattern()} = ${value()}; return ${names}; }`;
		return `, ${current} = () => ${body}, ${store} = ${toStore}(${current})`;
	});
}

/**
 * Without runes, each read destructures again. Legacy markup and `$:` follow only the variables that
 * they name, so there the read also names a store that changes with the values.
 */
function emitLegacyReads(
	{ name, references, namedBy }: Binding,
	declaration: LiveDeclaration,
	emitter: Emitter
) {
	const { current, store } = legacyNames(declaration, emitter);
	for (const id of references) {
		const path = ancestors(id);
		const isBound = userOf(membersOn(id).at(-1) ?? id)?.type === 'BindDirective';
		if (isBound || NEED_A_VARIABLE.has(path[0]!.type) || path.includes(declaration.declarator))
			continue;
		const isReactive = inMarkup(id) || path.at(-2)!.type === 'LabeledStatement';
		const read = `${current}(${isReactive ? `$${store}` : ''}).${name}`;
		replaceReference(id, path[0]!.type === 'NewExpression' ? `(${read})` : read, emitter);
	}
	for (const node of namedBy) replaceName(node, `${current}($${store}).${name}`, emitter);
}

const NEED_A_VARIABLE = new Set(['ExportSpecifier', 'DebugTag']);

/**
 * Svelte makes a variable of a legacy component reactive only if the markup or `$:` names it. A `$:`
 * would change how all the markup tracks its reads, so a snippet that is never rendered names these.
 */
export function emitFollowedVariables(emitter: Emitter): void {
	const { legacy, scan } = emitter.analysis;
	const names = legacy?.followedByMacros.map(({ name }) => name);
	const end = scan.file.scripts.find(({ context }) => context === 'instance')?.tagEnd;
	if (!names?.length || end === undefined) return;
	const snippet = `{#snippet ${emitter.fresh('follow')}()}{[${names.join(', ')}]}{/snippet}`;
	emitter.editor.insert(end, snippet);
}

/** Svelte refuses `export const x = $derived(...)`, but takes the same variable in a list. */
export function emitExports(live: LiveDeclaration[], { editor }: Emitter): void {
	const declarations = new Set(live.map(({ declarator }) => parentOf(declarator)!));
	for (const declaration of declarations) {
		const statement = parentOf(declaration)!;
		if (statement.type === 'Program' || declaration.type !== 'VariableDeclaration') continue;
		const names = declaration.declarations.flatMap(({ id }) => declaredBy(id));
		const list = names.map(({ name }) => name).join(', ');
		editor.replace(statement.start, declaration.start, `export { ${list} }; `);
	}
}
