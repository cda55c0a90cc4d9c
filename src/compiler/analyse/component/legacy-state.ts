// Which variables are reactive in a component that has no runes. This follows Svelte's analysis.
import { ancestors, inMarkup, isAssigned, isFunction, membersOn, parentOf } from '../../ast.js';
import { unwrap, userOf, type Node } from '../../ast.js';
import { MACRO_HINT } from '../../detect.js';
import { isWritten, type Context } from '../names/macros.js';
import { initialValue, type Binding } from '../names/scope.js';
import { bindingsOf, type LiveDeclaration } from './live-declarations.js';

export interface LegacyState {
	/** The props of the instance script, and those of its variables whose changes are followed. */
	variables: Set<Binding>;
	/** Those that Svelte might take for plain ones, since only a macro follows them. */
	followedByMacros: Binding[];
}

export function findLegacyState(live: LiveDeclaration[], context: Context): LegacyState {
	const ours = new Set(live.flatMap((declaration) => bindingsOf(declaration, context)));
	const merges = new Set(live.flatMap(({ source, declarator }) => (source ? [] : declarator)));
	const variables = new Set<Binding>();
	const followedByMacros: Binding[] = [];

	for (const binding of context.scan.instance.bindings.values()) {
		if (ours.has(binding)) continue;
		const isReactive = isProp(binding) || isState(binding, context);
		// Markup that is out of sight may not name the variable after all.
		const needsNaming =
			(!isReactive || context.scan.mayHide(binding)) &&
			changes(binding, context) &&
			binding.references.some((id) => isFollowed(id, merges, context));
		if (isReactive || needsNaming) variables.add(binding);
		if (needsNaming) followedByMacros.push(binding);
	}
	return { variables, followedByMacros };
}

function isProp({ kind, declaration, references }: Binding): boolean {
	if (kind !== 'let' && kind !== 'var') return false;
	const isExported = parentOf(parentOf(declaration!)!)!.type === 'ExportNamedDeclaration';
	return isExported || references.some((id) => parentOf(id)!.type === 'ExportSpecifier');
}

function isState(binding: Binding, context: Context): boolean {
	const { scan } = context;
	const { kind, name, references, namedBy } = binding;
	const isHidden = scan.mayHide(binding);
	const isVariable = kind === 'let' || kind === 'var';
	if (isHidden && isVariable && !holdsMacroResult(binding, context)) return true;
	if (!changes(binding, context)) return false;
	if (kind === 'import' || isHidden || namedBy.length) return true;
	const isStore = kind === 'let' && scan.mentions(`$${name}`);
	if (isStore && references.some((id) => isWritten(id, context))) return true;
	return references.some((id) => inMarkup(id) || isReactiveStatement(ancestors(id).at(-2)!));
}

export const isReactiveStatement = (node: Node): boolean =>
	node.type === 'LabeledStatement' && node.label.name === '$';

function holdsMacroResult(binding: Binding, { macros }: Context): boolean {
	const value = initialValue(binding);
	return !!value && macros.has(unwrap(value));
}

/** Whether it is assigned or mutated. The members of an instance are reactive in either mode. */
export function changes(binding: Binding, context: Context): boolean {
	const isInstance = holdsMacroResult(binding, context);
	return binding.references.some((id) =>
		isWritten((!isInstance && membersOn(id).at(-1)) || id, context)
	);
}

/** Whether a live merge, or a prop of `$origin.create`, reads the variable here. */
function isFollowed(id: Node, merges: Set<Node>, { macros }: Context): boolean {
	if (isAssigned(membersOn(id).at(-1) ?? id)) return false;
	let child = id;
	for (const node of ancestors(id)) {
		if (isFunction(node) && isHandedOut(node)) return false;
		const macro = macros.get(node);
		if (macro?.name === 'create') return macro.call.arguments[1] === child;
		if (merges.has(node)) return true;
		child = node;
	}
	return false;
}

/** True of an event handler, and false of a getter or of the callback in `list.map(...)`. */
function isHandedOut(fn: Node): boolean {
	const user = userOf(fn)!;
	return user.type === 'Property' ? user.kind !== 'get' : user.type !== 'CallExpression';
}

/** The expressions for which a `$:` statement could run again. */
export function findLegacyReads({ variables }: LegacyState, { scan }: Context): Set<Node> {
	const reads = new Set<Node>();
	for (const [id, binding] of scan.references) {
		// Neither a store's value nor a variable of `$:` has a declaration.
		const isReactive = binding
			? binding.kind === 'markup' || variables.has(binding)
			: (id.name[0] === '$' && !MACRO_HINT.test(id.name)) || scan.assignedGlobals.has(id.name);
		if (isReactive) for (const node of [id, ...ancestors(id)]) reads.add(node);
	}
	return reads;
}
