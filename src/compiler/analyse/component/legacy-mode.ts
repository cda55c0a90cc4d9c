// Whether a component relies on legacy reactivity, which one rune in the output would switch off.
import { ancestors, contains, membersOn, parentOf, unwrap, type Node } from '../../ast.js';
import { MACRO_HINT } from '../../detect.js';
import type { Definitions } from '../definitions/index.js';
import { isWritten, type Context } from '../names/macros.js';
import { readsAsStore, RUNES } from '../names/runes.js';
import { initialValue, type Binding } from '../names/scope.js';
import { bindingsOf, type LiveDeclaration } from './live-declarations.js';
import { optionValue } from './options.js';

const LEGACY_GLOBALS = new Set(['$$props', '$$restProps']);
const LEGACY_HOOKS = ['beforeUpdate', 'afterUpdate'];
const LEGACY_MARKUP = new Set(['OnDirective', 'SlotElement', 'SvelteComponent', 'SvelteSelf']);

/** For a component that takes no props through macros. One that shows no sign of either mode is not. */
export function isLegacy(found: Definitions, live: LiveDeclaration[], context: Context): boolean {
	const { scan } = context;
	if (scan.file.kind === 'module' || usesRunes(found, context)) return false;
	scan.readMarkup();
	const option = optionValue('runes', scan);
	if (option) return option !== true && option.type === 'Literal' && option.value === false;
	if (usesRunes(found, context)) return false;

	const program = scan.instance.node;
	const ours = new Set(live.flatMap((declaration) => bindingsOf(declaration, context)));
	const variables = [...scan.instance.bindings.values()].filter((binding) => !ours.has(binding));
	return (
		(program?.type === 'Program' && program.body.some(isLegacyStatement)) ||
		LEGACY_HOOKS.some((name) => scan.instance.lookup(name)?.kind === 'import') ||
		scan.markupNodes.some(({ type }) => LEGACY_MARKUP.has(type)) ||
		variables.some((binding) => isImplicitState(binding, context)) ||
		[...scan.references].some(
			([id, binding]) =>
				LEGACY_GLOBALS.has(id.name) || (binding?.kind === 'markup' && isChanged(id, context))
		)
	);
}

/** The runes that mean something else in a definition are gone from the output. */
function usesRunes({ schemas, instanceCalls }: Definitions, context: Context): boolean {
	const removed = new Set<Node | undefined>(instanceCalls.keys());
	for (const { bindable, kind, value } of schemas.flatMap(({ entries }) => entries)) {
		removed.add(bindable);
		if (kind === 'derived') removed.add(unwrap(value!));
	}
	return [...context.scan.references].some(([id, binding]) => {
		if (binding || !RUNES.has(id.name) || readsAsStore(id.name, context)) return false;
		return !removed.has(ancestors(id).find(({ type }) => type === 'CallExpression'));
	});
}

function isLegacyStatement(node: Node): boolean {
	if (node.type === 'LabeledStatement') return node.label.name === '$';
	if (node.type !== 'ExportNamedDeclaration') return false;
	return node.declaration?.type === 'VariableDeclaration' && node.declaration.kind !== 'const';
}

/** Whether a `$:` statement with this expression could run again. */
export function readsLegacyState(expression: Node, context: Context): boolean {
	const references = [...context.scan.references];
	const isAssigned = (name: string) =>
		references.some(([id, binding]) => !binding && id.name === name && isWritten(id, context));
	return references.some(([id, binding]) => {
		if (!contains(expression, id)) return false;
		// Neither a store's value nor a variable of `$:` has a declaration.
		if (!binding) return (id.name[0] === '$' && !MACRO_HINT.test(id.name)) || isAssigned(id.name);
		if (binding.scope !== context.scan.instance) return binding.kind === 'markup';
		const isProp = binding.id && ancestors(binding.id).some(isLegacyStatement);
		return isProp || isImplicitState(binding, context);
	});
}

function isImplicitState(binding: Binding, context: Context): boolean {
	const { kind, references } = binding;
	if (kind !== 'let' && kind !== 'var' && kind !== 'const') return false;
	// The members of an instance are reactive in either mode.
	const value = initialValue(binding);
	if (value && context.macros.has(unwrap(value)))
		return references.some((id) => isWritten(id, context));

	const isProp = references.some((id) => parentOf(id)!.type === 'ExportSpecifier');
	if (kind !== 'const' && (isProp || context.scan.mayHide(binding))) return true;
	return references.some((id) => isChanged(id, context));
}

const isChanged = (id: Node, context: Context): boolean =>
	isWritten(membersOn(id).at(-1) ?? id, context);
