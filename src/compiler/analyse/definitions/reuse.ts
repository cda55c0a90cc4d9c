// Whether a definition's class can be built once, however often the code around it runs. That takes
// knowing all that it depends on, so a name that is not known to be shared counts as captured.
import type { Identifier } from 'acorn';
import { ancestors, callOf, contains, isChain, isFunction } from '../../ast.js';
import { memberOn, parentOf, rootOf, type Node } from '../../ast.js';
import { MACRO_NAMES, type Context } from '../names/macros.js';
import { readsAsStore, RUNES } from '../names/runes.js';
import type { Scan } from '../names/scan.js';
import { isReassigned, type Binding } from '../names/scope.js';
import type { Outline, Reuse } from './model.js';
import { siteOf } from './site.js';
import type { ThisOwners } from './this-binding.js';

export function findReuse(outlines: Outline[], owners: ThisOwners, context: Context) {
	const { scan } = context;
	const repeats = ({ call }: Outline) =>
		ancestors(call).some((node) => isFunction(node) || node === scan.instance.node);
	const repeated = new Set<Node>(outlines.filter(repeats).map(({ call }) => call));
	const capturing = repeated.size ? findCapturing(repeated, owners, context) : repeated;

	return (outline: Outline): Reuse => {
		const { call, parents } = outline;
		if (!repeated.has(call)) return { when: 'never', inputs: [], site: undefined };

		const site = siteOf(call);
		const inputs = inputsOf(outline, scan);
		if (capturing.has(call) || !inputs.every(isChain)) {
			return { when: 'never', inputs: [], site };
		}
		return parents.length || inputs.length
			? { when: 'checked', inputs, site: site ?? 'one' }
			: { when: 'always', inputs, site: undefined };
	};
}

/** What is evaluated with the class, besides its parents: the schemas that it names, and its keys. */
function inputsOf({ members, schema }: Outline, scan: Scan): Node[] {
	const named =
		schema?.parents ?? members.flatMap((m) => (m.kind === 'schema' ? m.property.value : []));
	const keys = [...members, ...(schema?.entries ?? [])].flatMap(({ name, property }) =>
		name === undefined ? property.key : []
	);
	const isWellKnown = (key: Node) => {
		const root = rootOf(key);
		return root.type === 'Identifier' && root.name === 'Symbol' && !scan.bindingOf(root);
	};
	return [...named, ...keys.filter((key) => !isWellKnown(key))];
}

/** Those of the `$origin` calls that use something which may differ from run to run. */
function findCapturing(calls: Set<Node>, owners: ThisOwners, context: Context): Set<Node> {
	const { scan } = context;
	const capturing = new Set<Node>();

	/** Asks about each call around the node. Its header is the part that no instance evaluates. */
	function around(node: Node, captures: (call: Node, inHeader: boolean) => boolean): void {
		let inRegion = false;
		for (let each: Node | undefined = node; each; each = parentOf(each)) {
			inRegion ||= owners.regions.has(each);
			if (calls.has(each) && captures(each, !inRegion)) capturing.add(each);
		}
	}

	const isShared = (binding: Binding) => binding.scope === scan.module || binding.kind === 'import';
	for (const [id, binding] of scan.references) {
		if (!binding) {
			if (id.name === 'arguments') around(id, (_, inHeader) => inHeader);
			else
				around(
					id,
					(call) => scan.assignedGlobals.has(id.name) || mayBelongToRun(id, call, context)
				);
		} else if (!isShared(binding)) {
			around(id, (call) => !binding.id || !contains(call, binding.id));
		} else if (binding.kind !== 'const') {
			around(id, (_, inHeader) => inHeader && isReassigned(binding));
		}
	}
	for (const keyword of scan.keywords) around(keyword, (_, inHeader) => inHeader);
	return capturing;
}

/** For a name that no script declares, and that need not be a global even so. */
function mayBelongToRun(id: Identifier, call: Node, { scan, macros }: Context): boolean {
	const { name } = id;
	if (name === 'eval' || name === '$host') return true;
	if (MACRO_NAMES.includes(name)) return !macros.has(callOf(memberOn(id) ?? id)!);
	if (RUNES.has(name) && !readsAsStore(name, { scan, macros })) return false;
	// A store's value, or `$$props` and its kin.
	if (name.startsWith('$')) return true;
	if (ancestors(call).at(-1) !== scan.instance.node) return false;
	// The markup may declare it, as a snippet or with a tag.
	return scan.file.hidesMarkup || scan.markupIncludes(name);
}
