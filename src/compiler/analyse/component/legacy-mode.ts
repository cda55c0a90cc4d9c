// Whether a component relies on legacy reactivity, which one rune in the output would switch off.
import type { ImportDeclaration } from 'acorn';
import { ancestors, parentOf, specifierName, unwrap, type Node } from '../../ast.js';
import type { Definitions } from '../definitions/index.js';
import { findAwaits } from '../names/awaits.js';
import type { Context } from '../names/macros.js';
import { isDeepRune, readsAsStore, runeOf, RUNES } from '../names/runes.js';
import type { Binding } from '../names/scope.js';
import { changes, findLegacyState, isReactiveStatement, type LegacyState } from './legacy-state.js';
import type { LiveDeclaration } from './live-declarations.js';
import { optionValue } from './options.js';

const LEGACY_GLOBALS = ['$$props', '$$restProps'];
const LEGACY_HOOKS = new Set(['beforeUpdate', 'afterUpdate']);
const LEGACY_MARKUP = new Set(['OnDirective', 'SlotElement', 'SvelteComponent', 'SvelteSelf']);

/** Whether it has macros, and it takes the markup to tell which mode it is in. */
export const mayBeLegacy = (found: Definitions, context: Context): boolean =>
	context.scan.file.kind !== 'module' && context.macros.size > 0 && !usesRunes(found, context);

/**
 * The state of a component that `mayBeLegacy`, if it is. One that shows no sign of either mode is not.
 */
export function findLegacyMode(
	found: Definitions,
	live: LiveDeclaration[],
	context: Context
): LegacyState | undefined {
	const { scan } = context;
	const option = optionValue('runes', scan);
	const isAskedFor = option && option !== true && option.type === 'Literal' && !option.value;
	if (!isAskedFor && (option || usesRunes(found, context))) return;

	const state = findLegacyState(live, context);
	return isAskedFor || state.variables.size || hasLegacySyntax(context) ? state : undefined;
}

/** The runes that mean something else in a definition are gone from the output. */
function usesRunes({ schemas, instanceCalls }: Definitions, context: Context): boolean {
	const { scan } = context;
	const removed = new Set<Node | undefined>(instanceCalls.keys());
	for (const { bindable, kind, value } of schemas.flatMap(({ entries }) => entries)) {
		removed.add(bindable);
		if (kind === 'derived' && !isDeepRune(runeOf(value!, scan))) removed.add(unwrap(value!));
	}
	return (
		findAwaits(scan).length > 0 ||
		[...scan.references].some(([id, binding]) => {
			if (binding || !RUNES.has(id.name) || readsAsStore(id.name, context)) return false;
			return !removed.has(ancestors(id).find(({ type }) => type === 'CallExpression'));
		})
	);
}

/** What runes mode would refuse, warn of, or give another meaning. */
function hasLegacySyntax(context: Context): boolean {
	const { scan } = context;
	const program = scan.instance.node;
	const topLevel = [...scan.module.bindings.values(), ...scan.instance.bindings.values()];
	return (
		(program?.type === 'Program' && program.body.some(isLegacyStatement)) ||
		LEGACY_GLOBALS.some((name) => scan.mentions(name)) ||
		topLevel.some(isLegacyHook) ||
		scan.markupNodes.some(({ type }) => LEGACY_MARKUP.has(type)) ||
		[...new Set(scan.references.values())].some(
			(binding) => binding && belongsToEach(binding) && changes(binding, context)
		)
	);
}

function isLegacyStatement(node: Node): boolean {
	if (node.type !== 'ExportNamedDeclaration') return isReactiveStatement(node);
	return node.declaration?.type === 'VariableDeclaration' && node.declaration.kind !== 'const';
}

const isLegacyHook = ({ declaration }: Binding): boolean =>
	declaration?.type === 'ImportSpecifier' &&
	LEGACY_HOOKS.has(specifierName(declaration.imported)) &&
	(parentOf(declaration) as ImportDeclaration).source.value === 'svelte';

/** A change to an item, or to a `{@const}` beside it, counts as a change to the list. */
function belongsToEach({ scope }: Binding): boolean {
	const block = scope.node?.type === 'Fragment' ? scope.parent!.node : scope.node;
	return block?.type === 'EachBlock';
}
